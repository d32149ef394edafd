/** The edge server on the simulation's clock. */
@NullMarked
package slewsim.internal.sim.edge;

import org.jspecify.annotations.NullMarked;
