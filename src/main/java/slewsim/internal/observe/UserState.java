package slewsim.internal.observe;

import java.util.List;
import java.util.Map;
import slewsim.internal.workload.TaskState;
import slewsim.policy.EndedTask;

/**
 * A user's tasks and battery as a frame starts. It is immutable.
 *
 * @param tasks those that wait, by id, oldest first
 * @param ended since the previous frame started
 */
public record UserState(double timeS, Map<Long, TaskState> tasks, List<EndedTask> ended, double batteryJ) {}
