/**
 * Arithmetic that gives the same bits on every machine: random streams, decimal text, whole nanoseconds and
 * quick elementary functions.
 */
@NullMarked
package slewsim.internal.numeric;

import org.jspecify.annotations.NullMarked;
