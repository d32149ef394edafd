/** The channels between users and stations in a run. A {@link slewsim.internal.sim.channel.Site} has the shadows, and each station's {@link slewsim.internal.sim.channel.Links} add the fading. */
@NullMarked
package slewsim.internal.sim.channel;

import org.jspecify.annotations.NullMarked;
