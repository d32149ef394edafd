package slewsim.internal.radio.propagation;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Pose;
import slewsim.internal.numeric.Seeds;
import slewsim.model.Device;

/**
 * A channel model. The state of a link belongs to the place, so a policy sees it only where a user is. Given that state,
 * the link's paths follow the user to any position. A model is immutable, and any thread may use it.
 */
public interface Propagation {
    /** The links of one station in one run. */
    @FunctionalInterface
    interface Surroundings {
        /** The state of the link to a device at a position in world axes. It does not depend on earlier calls. */
        LinkState stateAt(Vector3D userM, Device device);
    }

    /** Draws a station's surroundings, from the seeds and the id of its site alone. */
    Surroundings around(Pose station, String stationId, Seeds seeds);

    /** How the link to a device at a position in world axes may turn out. Each has a probability above 0. */
    List<ChannelCondition> conditions(Pose station, Vector3D userM, Device device);

    /** The link to a device at a position in the station's array axes. */
    Multipath paths(Pose station, Vector3D positionM, Device device, LinkState state);
}
