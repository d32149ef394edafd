/** A base station and its frames. {@link slewsim.internal.sim.station.Station} observes and starts a frame; a {@link slewsim.internal.sim.station.Frame} carries its plan out. */
@NullMarked
package slewsim.internal.sim.station;

import org.jspecify.annotations.NullMarked;
