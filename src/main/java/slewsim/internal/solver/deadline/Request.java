package slewsim.internal.solver.deadline;

import java.util.Comparator;
import slewsim.internal.workload.TaskState;

/**
 * A waiting task, as the schedule sees it.
 *
 * @param dueS when work on it is planned to end at the latest, from the frame's start
 */
record Request(DeviceModel device, TaskState task, double dueS) {
    static final Comparator<Request> BY_DEADLINE =
            (a, b) -> a.dueS != b.dueS ? Double.compare(a.dueS, b.dueS) : Long.compare(a.task.id(), b.task.id());

    /** Work is planned to end this long before a deadline, since slots are cut to nanoseconds. */
    static final double ROUNDING_S = 1e-8;

    /** A smaller share of a task is not worth a job, or a frame's wait. */
    private static final double SLIVER = 0.02;

    /** By deadline. But a user has one slot, so the tasks that are due in this frame go user by user. */
    static Comparator<Request> inServiceOrder(double frameS) {
        return (a, b) -> a.user() != b.user() && Math.max(a.dueS, b.dueS) <= frameS
                ? Integer.compare(a.user(), b.user())
                : BY_DEADLINE.compare(a, b);
    }

    int user() {
        return device.index();
    }

    double bits() {
        return task.waitingBits();
    }

    double weight() {
        return device.device().weight();
    }

    double sliverBits() {
        return SLIVER * task.bits();
    }

    /** The deadline itself. Work may be planned up to it if it fits no other way. */
    double exactDueS() {
        return dueS + ROUNDING_S;
    }

    boolean hasDeadline() {
        return Double.isFinite(dueS);
    }

    Request dueAt(double otherS) {
        return new Request(device, task, otherS);
    }
}
