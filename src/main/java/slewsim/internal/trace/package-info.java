/**
 * Mobility traces as routes. {@link slewsim.internal.trace.Trace#read} detects a file's format, whose reader streams
 * samples into a {@link slewsim.internal.trace.sample.RawTrace}. A {@link slewsim.internal.trace.Replay} selects from
 * the result, and {@link slewsim.internal.trace.CanonicalCsv} writes any motion back out. A reader opens its one file
 * and nothing else.
 *
 * <p>Each package beneath uses only those before it: {@code option}, {@code io}, {@code sample}, {@code table}, {@code
 * format}.
 */
@NullMarked
package slewsim.internal.trace;

import org.jspecify.annotations.NullMarked;
