/** The timed positions that a reader has found, as the file gives them, in compact arrays. */
@NullMarked
package slewsim.internal.trace.sample;

import org.jspecify.annotations.NullMarked;
