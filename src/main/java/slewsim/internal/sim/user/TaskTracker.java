package slewsim.internal.sim.user;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import slewsim.TaskResult;
import slewsim.internal.limit.Heap;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.event.EventQueue.Phase;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.workload.TaskState;
import slewsim.internal.workload.Workload.Arrival;
import slewsim.model.InputException;

/** Every task from its arrival to its outcome, of which each gets exactly one. */
public final class TaskTracker {
    private static final int MAX_OPEN = 2_000_000;

    private static final double TASK_BYTES = 400;

    /** Waiting tasks live long, and a collector may keep a third of the heap for young objects. */
    private static final double OLD_SHARE = 2.0 / 3;

    private final Heap heap = Heap.available();
    private final EventQueue events;
    private final Listener listener;

    /** The tasks without an outcome, and who is to hear of it besides the listener. */
    private final Map<Task, Consumer<TaskRecord>> open = new LinkedHashMap<>();
    /** The open tasks that have a deadline, with their users. */
    private final NavigableMap<Task, ActiveUser> due =
            new TreeMap<>(Comparator.comparingLong(Task::dueNanos).thenComparingLong(Task::id));
    /** When the event queue will look at them. An event for each task would stay there long after most tasks are done. */
    private final NavigableSet<Long> looksNanos = new TreeSet<>();

    private long arrived;

    public TaskTracker(EventQueue events, Listener listener) {
        this.events = events;
        this.listener = listener;
    }

    /** A task arrives now. One whose user is absent is abandoned at once. */
    public void arrive(String id, Arrival arrival, @Nullable ActiveUser user) {
        boolean fits = heap.holds(open.size() * TASK_BYTES / OLD_SHARE);
        if (!fits || open.size() == MAX_OPEN) {
            throw new InputException("workload: " + open.size() + " tasks" + (fits ? ", the limit," : "")
                    + " are waiting at "
                    + Decimal.rounded(events.nowS(), 6)
                    + " s, so they arrive faster than they are done; give them a deadline_s"
                    + (fits
                            ? ", or shorten the run"
                            : ". The limit of " + MAX_OPEN + " needs " + heap.wantedFor(MAX_OPEN * TASK_BYTES)));
        }
        long inNanos = Nanos.nearest(arrival.deadlineS());
        double dueS = inNanos < Long.MAX_VALUE - events.nowNanos()
                ? Nanos.toSeconds(events.nowNanos() + inNanos)
                : Double.POSITIVE_INFINITY;
        Task task = new Task(id, arrival, new TaskState(arrived++, events.nowS(), dueS, arrival.bits(), 0, 0));
        open.put(task, user == null ? ended -> {} : user::taskEnded);
        listener.taskArrived(events.nowS(), id, arrival.bits());
        if (user == null) {
            close(task, TaskResult.Outcome.ABANDONED, events.nowS());
            return;
        }
        enqueue(task, user);
    }

    /** Takes up a copy of a task that waits at a user. */
    public void resume(TaskState state, ActiveUser user) {
        Task task = new Task(
                user.id(), new Arrival(state.arrivalS(), state.bits(), state.dueS() - state.arrivalS()), state);
        open.put(task, ended -> {});
        enqueue(task, user);
    }

    private void enqueue(Task task, ActiveUser user) {
        if (user.queue().isFull()) {
            throw new IllegalStateException(user.id() + " has a full buffer, so it takes no tasks");
        }
        user.queue().add(task);
        if (task.dueNanos() < Long.MAX_VALUE) {
            due.put(task, user);
            watchDeadlines();
        }
    }

    /** Some work on a task has ended, at the device or at a server. */
    void closeIfComplete(Task task) {
        if (task.complete()) {
            close(task, TaskResult.Outcome.COMPLETED, task.workedUntilS());
        }
    }

    void abandon(Task task) {
        close(task, TaskResult.Outcome.ABANDONED, events.nowS());
    }

    /** A server refused a part of a task at a time, so the task cannot be finished. */
    void refuse(Task task, double timeS) {
        task.cancelJobs(timeS);
        close(task, TaskResult.Outcome.MISSED, timeS);
    }

    /** The run is over. */
    public void closeAll() {
        List.copyOf(open.keySet()).forEach(task -> close(task, TaskResult.Outcome.PENDING, events.nowS()));
    }

    private void watchDeadlines() {
        if (!due.isEmpty() && (looksNanos.isEmpty() || due.firstKey().dueNanos() < looksNanos.first())) {
            looksNanos.add(due.firstKey().dueNanos());
            events.at(looksNanos.first(), Phase.TASK_DUE, this::dropOverdue);
        }
    }

    /** One task at a time, since settling its user's work may finish tasks on this very nanosecond. */
    private void dropOverdue() {
        looksNanos.remove(events.nowNanos());
        Map.Entry<Task, ActiveUser> first = due.firstEntry();
        if (first != null && first.getKey().dueNanos() <= events.nowNanos()) {
            first.getValue().withdraw(first.getKey());
            first.getKey().endJobs();
            close(first.getKey(), TaskResult.Outcome.MISSED, events.nowS());
        }
        watchDeadlines();
    }

    private void close(Task task, TaskResult.Outcome outcome, double endS) {
        Consumer<TaskRecord> owner = open.remove(task);
        if (owner != null) {
            due.remove(task);
            TaskRecord record = task.record(outcome, endS);
            owner.accept(record);
            listener.taskEnded(record);
        }
    }
}
