package slewsim.internal.policies.planning;

/** A planner whose plans hold one pointing for the frame. Their first commands are one for each antenna, in order. */
public interface HoldingPlanner extends Planner {
    /** Whether the latest plan points for the users as they are now, and not for the long run. */
    boolean pointsForSnapshot();
}
