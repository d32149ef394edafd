package slewsim.internal.sim.user;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pcollections.PSortedMap;
import org.pcollections.TreePMap;
import slewsim.internal.observe.Assignments.Assignment;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.internal.workload.DeliveryRatio;
import slewsim.internal.workload.TaskState;
import slewsim.model.Device;

/** The tasks that have bits at a device. */
final class TaskQueue implements Buffer {
    private final TaskTracker tracker;
    private final Device device;
    private final Map<Long, Task> tasks = new LinkedHashMap<>();

    /** Persistent, so that every observation can keep a copy at no cost, however long the queue is. */
    private PSortedMap<Long, TaskState> states = TreePMap.empty();

    private double backlogBits;

    private double plannedBits;
    private double carriedBits;

    TaskQueue(TaskTracker tracker, Device device) {
        this.tracker = tracker;
        this.device = device;
    }

    void add(Task task) {
        tasks.put(task.number(), task);
        states = states.plus(task.number(), task.state());
        backlogBits += task.waitingBits();
    }

    /** Takes a task out, if it is still here. */
    void remove(Task task) {
        if (tasks.remove(task.number()) != null) {
            states = states.minus(task.number());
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

    @Override
    public double backlogBits() {
        return Math.max(0, backlogBits);
    }

    @Override
    public Map<Long, TaskState> tasks() {
        return states;
    }

    /** The radio was on the air for as long as some bits should have taken. */
    void tried(double planned, double carried) {
        plannedBits += planned;
        carriedBits += carried;
    }

    /** Sums up the frame's slots. */
    DeliveryRatio endFrame(DeliveryRatio before) {
        DeliveryRatio after = before.after(plannedBits, carriedBits);
        plannedBits = 0;
        carriedBits = 0;
        return after;
    }

    @Override
    public Processing open(long gateNanos, @Nullable Assignment assignment) {
        return assignment == null ? new OldestFirst(this, gateNanos) : new AssignedPortions(this, assignment);
    }

    @Nullable
    Task oldest() {
        return tasks.isEmpty() ? null : tasks.values().iterator().next();
    }

    @Nullable
    Task find(long number) {
        return tasks.get(number);
    }

    /** Credits work that leaves some of a task here. */
    void process(Task task, double localBits, double sentBits) {
        if (localBits + sentBits > 0) {
            backlogBits -= localBits + sentBits;
            task.process(localBits, sentBits);
            states = states.plus(task.number(), task.state());
        }
    }

    /** Credits the work that took a task's last bits at a time. */
    void finish(Task task, double localBits, double sentBits, EdgeServer edge, double timeS) {
        remove(task);
        task.process(localBits, sentBits);
        handOver(task, edge, timeS);
        task.leaveDevice(timeS);
        tracker.closeIfComplete(task);
    }

    /** Gives the edge what has been sent of a task. If the edge refuses that, the task is lost. */
    void handOver(Task task, EdgeServer edge, double timeS) {
        if (!task.handTo(edge, timeS, device, () -> tracker.closeIfComplete(task))) {
            remove(task);
            tracker.refuse(task, timeS);
        }
    }
}
