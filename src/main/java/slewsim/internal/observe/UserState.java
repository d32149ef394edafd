package slewsim.internal.observe;

import java.util.List;
import java.util.Map;
import slewsim.internal.workload.DeliveryRatio;
import slewsim.internal.workload.TaskState;
import slewsim.policy.EndedTask;

/**
 * A user's tasks and battery as a frame starts. It is immutable.
 *
 * @param tasks those that wait, by id, oldest first
 * @param ended since the previous frame started
 * @param delivery how its link has kept to the plans
 * @param expectedStayS for how much longer it is likely to be there; may be infinite
 */
public record UserState(
        double timeS,
        Map<Long, TaskState> tasks,
        List<EndedTask> ended,
        double batteryJ,
        DeliveryRatio delivery,
        double expectedStayS) {
    /** A task that has ended. */
    public record Ended(long id, double bits, boolean completed, double latencyS) implements EndedTask {}
}
