/** A pattern's mean over scatter, and the rays that fade it. Start at {@link slewsim.internal.radio.antenna.scatter.ScatterGain}. */
@NullMarked
package slewsim.internal.radio.antenna.scatter;

import org.jspecify.annotations.NullMarked;
