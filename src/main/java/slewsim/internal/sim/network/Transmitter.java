package slewsim.internal.sim.network;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.delivery.Burst;
import slewsim.internal.sim.user.ActiveUser;

/**
 * A user who has slots in the present frame.
 *
 * @param station the number of the station that serves it, among those of its band
 * @param positionM at the frame's start, in world axes
 * @param duty the share of the frame that it is planned to transmit for
 * @param powerW its mean power meanwhile
 * @param bursts those that it has begun
 */
record Transmitter(ActiveUser user, int station, Vector3D positionM, double duty, double powerW, List<Burst> bursts) {}
