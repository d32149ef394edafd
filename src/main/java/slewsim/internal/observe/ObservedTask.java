package slewsim.internal.observe;

import slewsim.internal.workload.TaskState;
import slewsim.policy.WaitingTask;

/** A task on the clock of a frame. */
record ObservedTask(long id, double arrivalS, double dueS, double waitingBits, double localBits, double offloadedBits)
        implements WaitingTask {
    static WaitingTask of(TaskState task, double frameStartS) {
        return new ObservedTask(
                task.id(),
                task.arrivalS() - frameStartS,
                task.dueS() - frameStartS,
                task.waitingBits(),
                task.localBits(),
                task.sentBits());
    }
}
