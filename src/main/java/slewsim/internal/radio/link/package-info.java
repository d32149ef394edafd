/** The one place that turns poses and positions into a signal-to-noise ratio: {@link slewsim.internal.radio.link.ReceiveArray}. */
@NullMarked
package slewsim.internal.radio.link;

import org.jspecify.annotations.NullMarked;
