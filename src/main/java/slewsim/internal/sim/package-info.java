/**
 * Frames and their events. A {@link slewsim.internal.sim.station.Station} runs on a borrowed {@link
 * slewsim.internal.sim.event.Scheduler} and tells its {@link slewsim.internal.sim.record.Listener} what happens; {@link
 * slewsim.internal.sim.Simulation} adds users who follow their routes.
 */
@NullMarked
package slewsim.internal.sim;

import org.jspecify.annotations.NullMarked;
