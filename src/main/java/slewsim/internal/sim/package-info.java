/**
 * Frames and their events. A {@link slewsim.internal.sim.Station} runs on a borrowed {@link
 * slewsim.internal.sim.Scheduler} and tells its {@link slewsim.internal.sim.Listener} what happens; {@link
 * slewsim.internal.sim.Simulation} adds users who follow their routes.
 */
@NullMarked
package slewsim.internal.sim;

import org.jspecify.annotations.NullMarked;
