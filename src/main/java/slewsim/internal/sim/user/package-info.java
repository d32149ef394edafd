/** The users of a run and their tasks. They belong to the world, not to a station. */
@NullMarked
package slewsim.internal.sim.user;

import org.jspecify.annotations.NullMarked;
