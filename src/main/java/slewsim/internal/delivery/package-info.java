/**
 * The bits that a transmission carries while the user and the antennas move. The simulator scores with {@link
 * slewsim.internal.delivery.Receiver} on the truth, and policies predict with it on what they observe.
 */
@NullMarked
package slewsim.internal.delivery;

import org.jspecify.annotations.NullMarked;
