/** A file as lines, XML elements and timestamps, within the limits of size. It knows no format. Start at {@link slewsim.internal.trace.io.TraceFile}. */
@NullMarked
package slewsim.internal.trace.io;

import org.jspecify.annotations.NullMarked;
