/** A reader for each file format. {@link slewsim.internal.trace.format.Formats} picks one. */
@NullMarked
package slewsim.internal.trace.format;

import org.jspecify.annotations.NullMarked;
