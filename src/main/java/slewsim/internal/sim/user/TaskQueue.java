package slewsim.internal.sim.user;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.model.Device;

/** A device's tasks, first in, first out. Bits are divisible: the CPU and the radio both draw on the oldest task. */
final class TaskQueue implements Buffer {
    private static final double ACCURACY_S = 1e-10;

    private final TaskTracker tracker;
    private final Device device;
    private final Set<Task> tasks = new LinkedHashSet<>();
    private double backlogBits;

    TaskQueue(TaskTracker tracker, Device device) {
        this.tracker = tracker;
        this.device = device;
    }

    void add(Task task) {
        tasks.add(task);
        backlogBits += task.waitingBits();
    }

    /** Takes a task out, if it is still here. */
    void remove(Task task) {
        if (tasks.remove(task)) {
            backlogBits = tasks.isEmpty() ? 0 : backlogBits - task.waitingBits();
        }
    }

    /** The user has left, and its tasks with it. */
    void abandon() {
        for (Task task : List.copyOf(tasks)) {
            remove(task);
            tracker.abandon(task);
        }
    }

    @Override
    public double backlogBits() {
        return FastMath.max(0, backlogBits);
    }

    @Override
    public double nextBits(long gateNanos) {
        Task head = head(gateNanos);
        return head == null ? 0 : head.waitingBits();
    }

    @Override
    public Work serve(Service service, double fromS, double toS) {
        double localBits = 0;
        double sentBits = 0;
        double nowS = fromS;
        for (Task head = head(service.gateNanos()); head != null && nowS < toS; head = head(service.gateNanos())) {
            Work work = advance(head, service, nowS, toS);
            localBits += work.localBits();
            sentBits += work.sentBits();
            nowS = work.untilS();
        }
        return new Work(nowS, localBits, sentBits);
    }

    @Override
    public void slotEnded(EdgeServer edge, double timeS) {
        if (!tasks.isEmpty()) {
            handOver(tasks.iterator().next(), edge, timeS);
        }
    }

    /** Works on one task until it leaves the device or the interval ends. */
    private Work advance(Task task, Service service, double fromS, double toS) {
        double waiting = task.waitingBits();
        double sent = service.sentBits(fromS, toS);
        double local = service.localBps() * (toS - fromS);
        if (local + sent == 0 || local + sent < waiting - service.slackBits()) {
            backlogBits -= local + sent;
            task.process(local, sent);
            return new Work(toS, local, sent);
        }
        double endS = local + sent <= waiting ? toS : finishS(service, waiting, fromS, toS, sent > 0);
        local = sent > 0 ? FastMath.min(waiting, service.localBps() * (endS - fromS)) : waiting;
        remove(task);
        task.process(local, waiting - local);
        handOver(task, service.edge(), endS);
        task.leaveDevice(endS);
        tracker.closeIfComplete(task);
        return new Work(endS, local, waiting - local);
    }

    private void handOver(Task task, EdgeServer edge, double timeS) {
        task.handTo(edge, timeS, device, () -> tracker.closeIfComplete(task));
    }

    /** Inverts the integral of the rate. */
    private static double finishS(Service service, double bits, double fromS, double toS, boolean sends) {
        if (!sends) {
            return FastMath.min(toS, fromS + bits / service.localBps());
        }
        return new BrentSolver(1e-15, ACCURACY_S, 0)
                .solve(
                        500,
                        timeS -> service.localBps() * (timeS - fromS) + service.sentBits(fromS, timeS) - bits,
                        fromS,
                        toS);
    }

    private @Nullable Task head(long gateNanos) {
        Task first = tasks.isEmpty() ? null : tasks.iterator().next();
        return first != null && first.arrivalNanos() <= gateNanos ? first : null;
    }
}
