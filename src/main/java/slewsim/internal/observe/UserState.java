package slewsim.internal.observe;

import java.util.Collection;
import java.util.List;
import slewsim.internal.workload.TaskState;
import slewsim.policy.EndedTask;

/**
 * A user's tasks and battery as a frame starts. It is immutable.
 *
 * @param tasks those that wait, oldest first
 * @param ended since the previous frame started
 */
public record UserState(double timeS, Collection<TaskState> tasks, List<EndedTask> ended, double batteryJ) {}
