/** A file as lines, XML elements, numbers and timestamps, within the limits of size. It knows no format. */
@NullMarked
package slewsim.internal.trace.io;

import org.jspecify.annotations.NullMarked;
