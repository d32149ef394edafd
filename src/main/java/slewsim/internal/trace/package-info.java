/**
 * Mobility traces as routes. {@link slewsim.internal.trace.Trace#read} detects a file's {@link
 * slewsim.internal.trace.Format}, whose reader streams samples into a {@code Recording}. A {@link
 * slewsim.internal.trace.Replay} selects from the result, and {@link slewsim.internal.trace.CanonicalCsv} writes
 * any motion back out. A reader opens its one file and nothing else.
 */
@NullMarked
package slewsim.internal.trace;

import org.jspecify.annotations.NullMarked;
