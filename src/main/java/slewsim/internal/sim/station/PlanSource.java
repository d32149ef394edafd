package slewsim.internal.sim.station;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.observe.FrameObservation;

/** Supplies a station's plans: its policy, or a caller who drives the run. */
@FunctionalInterface
public interface PlanSource {
    /** A frame with users waits for its plan. The plan may be offered at once, or after this has returned. */
    void decide(Decision decision);

    /** Where the antennas are set before the run, if not along the normal. */
    default Optional<List<Vector3D>> initialPointing(FrameObservation station) {
        return Optional.empty();
    }
}
