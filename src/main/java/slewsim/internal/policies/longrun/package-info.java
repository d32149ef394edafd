/** Pointing for the long-run objective, where a snapshot would be out of date before the antennas got there. Start at {@link slewsim.internal.policies.longrun.LongRunPointing}. */
@NullMarked
package slewsim.internal.policies.longrun;

import org.jspecify.annotations.NullMarked;
