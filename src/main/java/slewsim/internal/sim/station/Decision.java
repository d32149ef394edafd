package slewsim.internal.sim.station;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import slewsim.internal.observe.FrameObservation;
import slewsim.policy.Plan;

/** A frame that has been observed and waits for its plan. No time passes in the run until it has one. */
public final class Decision {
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
