package slewsim.internal.sim;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.workload.Arrival;
import slewsim.model.InputException;

/** Every task from its arrival to its outcome, of which each gets exactly one. */
final class Ledger {
    private static final int MAX_OPEN = 2_000_000;

    private final Agenda agenda;
    private final Listener listener;
    private final EdgeServer edge;
    private final Set<Task> open = new LinkedHashSet<>();
    /** The open tasks that have a deadline, with their users. */
    private final NavigableMap<Task, Presence> due =
            new TreeMap<>(Comparator.comparingLong(Task::dueNanos).thenComparingLong(Task::number));
    /** When the agenda will look at them. An event for each task would stay there long after most tasks are done. */
    private final NavigableSet<Long> looksNanos = new TreeSet<>();

    private long arrived;

    Ledger(Agenda agenda, Listener listener, double edgeCpuHz) {
        this.agenda = agenda;
        this.listener = listener;
        this.edge = new EdgeServer(edgeCpuHz);
    }

    EdgeServer edge() {
        return edge;
    }

    /** A task arrives now. One whose user is absent is abandoned at once. */
    void arrive(String id, Arrival arrival, @Nullable Presence user) {
        if (open.size() == MAX_OPEN) {
            throw new InputException(
                    "workload: " + MAX_OPEN + " tasks, the limit, are waiting at " + Decimal.rounded(agenda.nowS(), 6)
                            + " s, so they arrive faster than they are done; give them a deadline_s, or shorten the run");
        }
        Task task = new Task(arrived++, id, agenda.nowNanos(), arrival);
        open.add(task);
        listener.taskArrived(agenda.nowS(), id, arrival.bits());
        if (user == null) {
            close(task, TaskRecord.Outcome.ABANDONED, agenda.nowS());
            return;
        }
        user.enqueue(task);
        if (task.dueNanos() < Long.MAX_VALUE) {
            due.put(task, user);
            watchDeadlines();
        }
    }

    /** The task's last bit left the device's queue at {@code timeS}. It is complete when the edge is done too. */
    void leftDevice(Task task, double timeS) {
        double doneS = FastMath.max(timeS, task.edgeDoneS());
        long doneNanos = Nanos.nearest(doneS);
        if (doneNanos <= agenda.nowNanos()) {
            close(task, TaskRecord.Outcome.COMPLETED, doneS);
        } else if (doneNanos <= task.dueNanos()) {
            agenda.at(doneNanos, Phase.TASK_PROGRESS, () -> close(task, TaskRecord.Outcome.COMPLETED, doneS));
        }
    }

    void abandon(Task task) {
        close(task, TaskRecord.Outcome.ABANDONED, agenda.nowS());
    }

    /** The run is over. */
    void closeAll() {
        List.copyOf(open).forEach(task -> close(task, TaskRecord.Outcome.PENDING, agenda.nowS()));
    }

    private void watchDeadlines() {
        if (!due.isEmpty() && (looksNanos.isEmpty() || due.firstKey().dueNanos() < looksNanos.first())) {
            looksNanos.add(due.firstKey().dueNanos());
            agenda.at(looksNanos.first(), Phase.TASK_DUE, this::dropOverdue);
        }
    }

    /** One task at a time, since settling its user's work may finish tasks on this very nanosecond. */
    private void dropOverdue() {
        looksNanos.remove(agenda.nowNanos());
        Map.Entry<Task, Presence> first = due.firstEntry();
        if (first != null && first.getKey().dueNanos() <= agenda.nowNanos()) {
            first.getValue().withdraw(first.getKey());
            close(first.getKey(), TaskRecord.Outcome.MISSED, agenda.nowS());
        }
        watchDeadlines();
    }

    private void close(Task task, TaskRecord.Outcome outcome, double endS) {
        if (open.remove(task)) {
            due.remove(task);
            listener.taskEnded(task.record(outcome, endS));
        }
    }
}
