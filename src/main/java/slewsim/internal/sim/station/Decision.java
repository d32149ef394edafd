package slewsim.internal.sim.station;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.observe.FrameObservation;
import slewsim.policy.Plan;

/** A frame that has been observed and waits for its plan. No time passes in the run until it has one. */
public final class Decision {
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

    private final FrameObservation seen;
    private final Function<Plan, Optional<String>> check;
    private final Consumer<Plan> carryOut;
    private boolean made;

    Decision(FrameObservation seen, Function<Plan, Optional<String>> check, Consumer<Plan> carryOut) {
        this.seen = seen;
        this.check = check;
        this.carryOut = carryOut;
    }

    /** What the station knows. */
    public FrameObservation seen() {
        return seen;
    }

    /** The first limit that a plan breaks, in words. */
    public Optional<String> fault(Plan plan) {
        return check.apply(plan);
    }

    /**
     * Starts the frame under a plan, if that keeps to every limit.
     *
     * @return the first limit that the plan breaks, in words; the run is then as it was
     */
    public Optional<String> offer(Plan plan) {
        if (made) {
            throw new IllegalStateException("frame " + seen.frame() + " already has its plan");
        }
        Optional<String> fault = fault(plan);
        if (fault.isEmpty()) {
            made = true;
            carryOut.accept(plan);
        }
        return fault;
    }
}
