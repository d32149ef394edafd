package slewsim.policy;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Decides, frame by frame, who transmits when and where the antennas turn.
 *
 * <p>Each run has its own instance, called from one thread, so a policy may keep state. It sees only its observation
 * and never scores itself: the simulator works out what the plan delivers.
 */
@FunctionalInterface
public interface Policy {
    /** The plan for the frame that starts now. It is not called for a frame without users. */
    Plan plan(Observation seen);

    /**
     * Where the antennas are set before the run, at no cost: one boresight for each. By default they start along the
     * normal.
     *
     * @param station an observation at time 0, without users
     */
    default Optional<List<Vector3D>> initialPointing(Observation station) {
        return Optional.empty();
    }
}
