package slewsim.internal.sim.user;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pcollections.PSortedMap;
import org.pcollections.TreePMap;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.internal.workload.TaskState;

/** The tasks that have bits at a device. A full buffer has none, and a backlog that never runs out. */
final class TaskQueue {
    private final TaskTracker tracker;
    private final double cyclesPerBit;
    private final Map<Long, Task> tasks = new LinkedHashMap<>();

    /** Persistent, so that every observation can keep a copy at no cost, however long the queue is. */
    private PSortedMap<Long, TaskState> states = TreePMap.empty();

    private double backlogBits;

    TaskQueue(TaskTracker tracker, double cyclesPerBit, boolean full) {
        this.tracker = tracker;
        this.cyclesPerBit = cyclesPerBit;
        this.backlogBits = full ? Double.POSITIVE_INFINITY : 0;
    }

    boolean isFull() {
        return Double.isInfinite(backlogBits);
    }

    double backlogBits() {
        return Math.max(0, backlogBits);
    }

    double cyclesPerBit() {
        return cyclesPerBit;
    }

    /** By id, oldest first. The map never changes. */
    Map<Long, TaskState> states() {
        return states;
    }

    @Nullable
    Task oldest() {
        return tasks.isEmpty() ? null : tasks.values().iterator().next();
    }

    @Nullable
    Task find(long id) {
        return tasks.get(id);
    }

    boolean holds(Task task) {
        return tasks.containsKey(task.id());
    }

    void add(Task task) {
        tasks.put(task.id(), task);
        states = states.plus(task.id(), task.state());
        backlogBits += task.waitingBits();
    }

    /** Takes a task out, if it is still here. */
    void remove(Task task) {
        if (tasks.remove(task.id()) != null) {
            states = states.minus(task.id());
            backlogBits = tasks.isEmpty() ? 0 : backlogBits - task.waitingBits();
        }
    }

    /** The user has left, and its tasks with it. */
    void abandon() {
        for (Task task : List.copyOf(tasks.values())) {
            remove(task);
            tracker.abandon(task);
        }
    }

    /** Credits work of the radio or the CPU that ended at a time, and leaves some of a task here. */
    void process(Task task, boolean sent, double bits, double timeS) {
        backlogBits -= bits;
        task.process(sent, bits, timeS);
        states = states.plus(task.id(), task.state());
    }

    /** Credits the work that took a task's last bits at a time. */
    void finish(Task task, boolean sent, EdgeServer edge, double timeS) {
        remove(task);
        task.process(sent, task.waitingBits(), timeS);
        handOver(task, edge, timeS);
        tracker.closeIfComplete(task);
    }

    /** Gives the edge what has been sent of a task. If the edge refuses that, the task is lost. */
    void handOver(Task task, EdgeServer edge, double timeS) {
        if (!task.handTo(edge, timeS, cyclesPerBit, () -> tracker.closeIfComplete(task))) {
            remove(task);
            tracker.refuse(task, timeS);
        }
    }
}
