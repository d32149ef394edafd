/** Runs. A {@link slewsim.internal.sim.World} owns the event queue, the users and the stations; a {@link slewsim.internal.sim.Simulation} describes one, and a {@link slewsim.internal.sim.HostedWorld} puts one on the clock of a host. */
@NullMarked
package slewsim.internal.sim;

import org.jspecify.annotations.NullMarked;
