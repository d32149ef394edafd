package slewsim.internal.sim.record;

import java.util.List;
import slewsim.internal.actuator.Motor;
import slewsim.policy.Plan;

/**
 * One station's frame as it begins.
 *
 * @param users the ids of those who take part
 * @param plan the policy's plan; an empty one, with the mode {@value #IDLE}, if there are no users
 * @param motors each antenna's state before the plan's commands
 */
public record FrameStart(long frame, double timeS, String station, List<String> users, Plan plan, List<Motor> motors) {
    /** The mode of a frame without users. */
    public static final String IDLE = "idle";
}
