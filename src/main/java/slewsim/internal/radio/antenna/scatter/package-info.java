/** The mean of a pattern over Gaussian scatter. Start at {@link slewsim.internal.radio.antenna.scatter.GaussianScatter}. */
@NullMarked
package slewsim.internal.radio.antenna.scatter;

import org.jspecify.annotations.NullMarked;
