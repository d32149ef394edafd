package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import slewsim.internal.solver.deadline.DeadlineAllocator.UserTasks;
import slewsim.internal.workload.Offloading;
import slewsim.internal.workload.TaskState;

/**
 * A waiting task, as the schedule sees it.
 *
 * @param user its user's index
 * @param bits those that are still at the device
 * @param sliverBits fewer bits of it than this are not worth a job, or a frame's wait
 * @param divisible whether the device and the server may each compute some of it
 */
record Request(
        long task,
        int user,
        double bits,
        double dueS,
        double weight,
        double sliverBits,
        boolean computable,
        boolean sendable,
        boolean divisible) {
    static final Comparator<Request> BY_DEADLINE =
            (a, b) -> a.dueS != b.dueS ? Double.compare(a.dueS, b.dueS) : Long.compare(a.task, b.task);

    private static final double SLIVER = 0.02;

    /** Work is planned to end this long before a deadline, since slots are cut to nanoseconds. */
    private static final double ROUNDING_S = 1e-8;

    /** By deadline. But a user has one slot, so the tasks that are due in this frame go user by user. */
    static Comparator<Request> inServiceOrder(double frameS) {
        return (a, b) -> a.user != b.user && Math.max(a.dueS, b.dueS) <= frameS
                ? Integer.compare(a.user, b.user)
                : BY_DEADLINE.compare(a, b);
    }

    /**
     * A user's tasks, by deadline. Of those without one, only the oldest can matter in this frame.
     *
     * @param frameBits the most that the user could get done in a frame
     */
    static List<Request> of(UserTasks user, int index, Offloading mode, double nowS, double frameBits) {
        List<Request> requests = new ArrayList<>();
        double roomBits = JustInTime.FRAMES_OF_WORK * frameBits;
        for (TaskState task : user.tasks()) {
            if (Double.isFinite(task.dueS()) || roomBits > 0) {
                requests.add(of(task, index, user.demand().device().weight(), mode, nowS));
                roomBits -= Double.isFinite(task.dueS()) ? 0 : task.waitingBits();
            }
        }
        requests.sort(BY_DEADLINE);
        return requests;
    }

    private static Request of(TaskState task, int user, double weight, Offloading mode, double nowS) {
        double sizeBits = task.waitingBits() + task.localBits() + task.sentBits();
        return new Request(
                task.id(),
                user,
                task.waitingBits(),
                task.dueS() - nowS - ROUNDING_S,
                weight,
                SLIVER * sizeBits,
                task.computable(mode),
                task.sendable(mode),
                mode == Offloading.PARTIAL);
    }

    /** The deadline itself. Work may be planned up to it if it fits no other way. */
    double exactDueS() {
        return dueS + ROUNDING_S;
    }

    boolean hasDeadline() {
        return Double.isFinite(dueS);
    }

    /** The same task, with no claim on its CPU. */
    Request forRadio() {
        return new Request(task, user, bits, dueS, weight, sliverBits, false, sendable, divisible);
    }

    /** The same task with another deadline. */
    Request dueAt(double otherS) {
        return new Request(task, user, bits, otherS, weight, sliverBits, computable, sendable, divisible);
    }
}
