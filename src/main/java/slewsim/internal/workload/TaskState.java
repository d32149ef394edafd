package slewsim.internal.workload;

import java.util.Comparator;

/**
 * A task that waits at a device, at one moment. Times count from the run's start.
 *
 * @param dueS may be infinite
 * @param waitingBits what is still at the device
 * @param localBits what the device has computed
 * @param sentBits what it has sent
 */
public record TaskState(long id, double arrivalS, double dueS, double waitingBits, double localBits, double sentBits) {
    /** Earliest deadline first, and then the oldest. */
    public static final Comparator<TaskState> BY_DEADLINE =
            Comparator.comparingDouble(TaskState::dueS).thenComparingLong(TaskState::id);

    /** Its whole size. */
    public double bits() {
        return waitingBits + localBits + sentBits;
    }

    /** Once the device has computed and sent some more of it. */
    public TaskState after(double computed, double sent) {
        return new TaskState(id, arrivalS, dueS, waitingBits - computed - sent, localBits + computed, sentBits + sent);
    }

    /** Whether the device may compute some of it. */
    public boolean computable(Offloading mode) {
        return mode != Offloading.ALL && (mode != Offloading.BINARY || sentBits == 0);
    }

    /** Whether the device may send some of it. */
    public boolean sendable(Offloading mode) {
        return mode != Offloading.LOCAL && (mode != Offloading.BINARY || localBits == 0);
    }
}
