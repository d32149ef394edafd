/**
 * Runs. A {@link slewsim.internal.sim.Simulation} describes one, and a {@link slewsim.internal.sim.World} owns its
 * event queue, its users and its stations.
 */
@NullMarked
package slewsim.internal.sim;

import org.jspecify.annotations.NullMarked;
