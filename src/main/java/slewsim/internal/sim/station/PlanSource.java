package slewsim.internal.sim.station;

/** Supplies a station's plans: its policy, or a caller who drives the run. */
@FunctionalInterface
public interface PlanSource {
    /** A frame with users waits for its plan. The plan may be offered at once, or after this has returned. */
    void decide(Decision decision);
}
