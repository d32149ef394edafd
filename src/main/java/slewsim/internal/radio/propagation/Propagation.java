package slewsim.internal.radio.propagation;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Pose;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Exponential;
import slewsim.internal.numeric.Seeds;
import slewsim.model.Device;

/**
 * A channel model. The state of a link belongs to the place, so a policy sees it only where a user is. Given that state,
 * the link's paths follow the user to any position. A model is immutable, and any thread may use it.
 */
public interface Propagation {
    /**
     * One way in which a link may turn out, before its state is drawn: with a line of sight, or without.
     *
     * @param state with the median shadowing, which is none
     * @param deviationDb of the shadowing
     */
    record ChannelCondition(double probability, LinkState state, double deviationDb) {
        /** The shadowing's gain at a number of deviations above its median. */
        public double gain(double deviations) {
            return Exponential.of(deviations * deviationDb * Decibels.LOG_PER_DB);
        }

        /** The mean of the shadowing's gain. The mean of its square is the fourth power of this. */
        public double meanGain() {
            return gain(deviationDb * Decibels.LOG_PER_DB / 2);
        }
    }

    /** The links of one station in one run. */
    @FunctionalInterface
    interface Surroundings {
        /** The state of the link to a user at a position in world axes. It does not depend on earlier calls. */
        LinkState stateAt(Vector3D userM, UserTerminal user);
    }

    /** Draws a station's surroundings, from the seeds and the id of its site alone. */
    Surroundings around(Pose station, String stationId, Seeds seeds);

    /**
     * How the link to a device outdoors, at a position in world axes, may turn out. Each has a probability above 0. It is
     * empty for a model of a real place, in which one link says nothing of its neighbours'.
     */
    default List<ChannelCondition> conditions(Pose station, Vector3D userM, Device device) {
        return List.of();
    }

    /** A statistical model's gain along the straight line to a position in array axes. Any other has only its states' paths. */
    default Multipath.Gain pathGain(Pose station, Vector3D positionM, Device device, boolean lineOfSight) {
        return distanceM -> 0;
    }

    /** The link to a device at a position in the station's array axes. */
    default Multipath paths(Pose station, Vector3D positionM, Device device, LinkState state) {
        return Multipath.of(station, positionM, state, () -> pathGain(station, positionM, device, state.lineOfSight()));
    }

    /** Whether finding a state takes a search, which is then made only once in a frame. */
    default boolean searches() {
        return false;
    }
}
