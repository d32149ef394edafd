/**
 * Several users at once: who transmits together, for how long and at which powers, and where the antennas stand for that.
 * Start at {@link slewsim.internal.solver.group.GroupScheduler}.
 */
@NullMarked
package slewsim.internal.solver.group;

import org.jspecify.annotations.NullMarked;
