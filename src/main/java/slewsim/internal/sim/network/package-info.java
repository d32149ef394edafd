/** What stations share. {@link slewsim.internal.sim.network.Association} says who serves whom. A {@link slewsim.internal.sim.network.Medium} holds who transmits on a band, and each station's {@link slewsim.internal.sim.network.StationReceiver} hears it. */
@NullMarked
package slewsim.internal.sim.network;

import org.jspecify.annotations.NullMarked;
