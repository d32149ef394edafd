package slewsim.policy;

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
}
