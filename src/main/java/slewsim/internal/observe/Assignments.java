package slewsim.internal.observe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import slewsim.internal.solver.deadline.DeadlineAllocator.Grant;
import slewsim.internal.workload.Offloading;
import slewsim.internal.workload.TaskState;
import slewsim.model.Portion;
import slewsim.model.Share;
import slewsim.policy.Plan;
import slewsim.policy.Slot;

/**
 * Divides each user's tasks between its CPU and its slots. What the plan names comes first: single tasks, and then the
 * portions of a share. If it names none, the objective may choose. The rest of its CPU time and air time goes to the tasks in the objective's order.
 */
public final class Assignments {
    private static final double ROUNDING = 1e-6;

    /**
     * Which bits of which tasks a user's CPU and radio serve in one frame, each in its order.
     *
     * @param radio for the slots that name no task
     * @param named for each of the others; slots that name the same task share its portion
     * @param plannedBps the rate that each slot is planned for
     */
    public record Assignment(
            List<Portion> cpu,
            List<Portion> radio,
            Map<Slot, List<Portion>> named,
            ToDoubleFunction<Slot> plannedBps) {}

    private final FrameObservation seen;
    private final ObservedUser user;

    private final Offloading mode;
    private final double cpuHz;
    private final double firstStartS;
    private final Map<Long, Double> takenBits = new HashMap<>();
    private final Map<Long, Boolean> sent = new HashMap<>();
    private final List<Portion> cpu = new ArrayList<>();
    private final List<Portion> radio = new ArrayList<>();
    private final Map<Slot, List<Portion>> named = new HashMap<>();

    /** What the CPU and the slots are planned to do beyond their portions so far. */
    private double cpuBits;

    private double radioBits;

    /** Of the slots that name no task. */
    private double airS;

    private Assignments(FrameObservation seen, ObservedUser user, Plan plan, List<Slot> own) {
        this.seen = seen;
        this.user = user;
        this.mode = seen.objectiveSpec().offloading();
        this.cpuHz = plan.cpuHz().getOrDefault(user.id(), 0.0);
        this.cpuBits = user.device().localBits(cpuHz, seen.frameS());
        this.firstStartS = own.isEmpty() ? Double.POSITIVE_INFINITY : own.get(0).startS();
        Map<Long, List<Slot>> byTask = new TreeMap<>();
        for (Slot slot : own) {
            plan.slotTask(slot)
                    .ifPresentOrElse(
                            id -> byTask.computeIfAbsent(id, first -> new ArrayList<>())
                                    .add(slot),
                            () -> {
                                airS += slot.lengthS();
                                radioBits += slot.lengthS() * plannedBps(slot);
                            });
        }
        followNames(byTask, plan.cpuTask(user.id()));
        plan.share(user.id()).ifPresent(this::follow);
    }

    /** By user id. A user without one has its CPU and its radio both draw on its oldest task. */
    public static Map<String, Assignment> of(FrameObservation seen, Plan plan) {
        if (!seen.each(user -> user.waiting().isEmpty()).contains(false)) {
            return Map.of();
        }
        Map<String, List<Slot>> slots = new HashMap<>();
        plan.slots()
                .forEach(slot -> slots.computeIfAbsent(slot.user(), first -> new ArrayList<>())
                        .add(slot));
        Scheduler scheduler = Scheduler.of(seen);
        List<Assignments> all = new ArrayList<>();
        for (ObservedUser user : seen.observedUsers()) {
            List<Slot> own = slots.getOrDefault(user.id(), List.of());
            if (!user.waiting().isEmpty()
                    && (scheduler.dividesTasks()
                            || plan.cpuTask(user.id()).isPresent()
                            || plan.share(user.id()).isPresent()
                            || own.stream().anyMatch(slot -> plan.slotTask(slot).isPresent()))) {
                all.add(new Assignments(seen, user, plan, own));
            }
        }
        scheduler.fill(all);
        Map<String, Assignment> assignments = new HashMap<>();
        all.forEach(
                own -> assignments.put(own.user.id(), new Assignment(own.cpu, own.radio, own.named, own::plannedBps)));
        return assignments;
    }

    /** Whether the plan gives it CPU time or air time, but no task. */
    boolean isOpen() {
        return takenBits.isEmpty() && hasRoom();
    }

    private boolean hasRoom() {
        return cpuBits > 0 || radioBits > 0;
    }

    Grant grant() {
        return new Grant(user.forScheduler(), cpuHz, airS, radioBits);
    }

    void takeUp(Share chosen) {
        chosen.sent().forEach(portion -> radioBits -= adopt(portion, true, radio));
        chosen.computed().forEach(portion -> cpuBits -= adopt(portion, false, cpu));
    }

    /** A share that names a task which is not waiting was made for another frame or user, and is passed over. */
    private void follow(Share share) {
        if (!areWaiting(share.computed()) || !areWaiting(share.sent())) {
            return;
        }
        if (radioBits > 0) {
            share.sent().forEach(portion -> adopt(portion, true, radio));
            radioBits *= 1 - (1 + ROUNDING) * share.slotS() / airS;
        }
        if (cpuBits > 0) {
            share.computed().forEach(portion -> adopt(portion, false, cpu));
            cpuBits -= (1 + ROUNDING) * user.device().localBits(share.cpuHz(), seen.frameS());
        }
    }

    private boolean areWaiting(List<Portion> portions) {
        return portions.stream().allMatch(portion -> user.task(portion.task()).isPresent());
    }

    private double adopt(Portion portion, boolean sends, List<Portion> portions) {
        if (portion.bits() <= 0 || !allowed(user.task(portion.task()).orElseThrow(), sends)) {
            return 0;
        }
        add(portion, sends, portions);
        return portion.bits();
    }

    void fillOldestFirst() {
        for (TaskState task : user.waiting()) {
            if (!hasRoom()) {
                return;
            }
            fill(task);
        }
    }

    /** A task that is due in this frame gets bits only if they finish it. */
    void fillByDeadline() {
        List<TaskState> tasks = new ArrayList<>(hasRoom() ? user.waiting() : List.of());
        tasks.sort(TaskState.BY_DEADLINE);
        for (int i = 0; i < tasks.size() && hasRoom(); i++) {
            if (tasks.get(i).dueS() < seen.timeS() + seen.frameS()) {
                finish(tasks.get(i));
            } else {
                fill(tasks.get(i));
            }
        }
    }

    private void finish(TaskState task) {
        double bits = freeBits(task);
        double lateBits = user.device().localBits(cpuHz, seen.timeS() + seen.frameS() - task.dueS());
        double localBits = allowed(task, false) ? Math.min(bits, Math.max(0, cpuBits - lateBits)) : 0;
        double sentBits = mode == Offloading.BINARY && localBits < bits ? bits : bits - localBits;
        if (sentBits == 0
                || (allowed(task, true)
                        && sentBits <= (1 + ROUNDING) * radioBits
                        && seen.timeS() + firstStartS < task.dueS())) {
            radioBits -= take(task, sentBits, true, radio);
            cpuBits -= take(task, bits - sentBits, false, cpu);
        }
    }

    /** If both name a task, the slots get what they are planned for and what the CPU cannot do. */
    private void followNames(Map<Long, List<Slot>> byTask, OptionalLong computed) {
        byTask.forEach((id, own) -> {
            TaskState task = user.task(id).orElseThrow();
            boolean divided = mode == Offloading.PARTIAL && computed.equals(OptionalLong.of(id));
            double plannedBits = own.stream()
                    .mapToDouble(slot -> slot.lengthS() * plannedBps(slot))
                    .sum();
            List<Portion> portions = new ArrayList<>();
            take(
                    task,
                    divided ? Math.max(plannedBits, task.waitingBits() - cpuBits) : task.waitingBits(),
                    true,
                    portions);
            own.forEach(slot -> named.put(slot, portions));
        });
        computed.ifPresent(id -> {
            take(user.task(id).orElseThrow(), Double.POSITIVE_INFINITY, false, cpu);
            cpuBits = 0;
        });
    }

    /** Spends what is planned on a task. It is divided in proportion, or else goes where there is more room. */
    private void fill(TaskState task) {
        double cpuRoom = allowed(task, false) ? Math.max(0, cpuBits) : 0;
        double radioRoom = allowed(task, true) ? Math.max(0, radioBits) : 0;
        if (cpuRoom + radioRoom > 0) {
            double share =
                    mode == Offloading.BINARY ? (radioRoom > cpuRoom ? 1 : 0) : radioRoom / (cpuRoom + radioRoom);
            double bits = freeBits(task);
            radioBits -= take(task, bits * share, true, radio);
            cpuBits -= take(task, bits * (1 - share), false, cpu);
        }
    }

    /** Adds a portion of at most so many bits, as far as the task has them and the mode allows. Returns its bits. */
    private double take(TaskState task, double mostBits, boolean sends, List<Portion> portions) {
        double bits = allowed(task, sends) ? Math.min(mostBits, freeBits(task)) : 0;
        if (bits <= 0) {
            return 0;
        }
        add(new Portion(task.id(), bits), sends, portions);
        return bits;
    }

    private void add(Portion portion, boolean sends, List<Portion> portions) {
        portions.add(portion);
        takenBits.merge(portion.task(), portion.bits(), Double::sum);
        sent.put(portion.task(), sends);
    }

    private boolean allowed(TaskState task, boolean sends) {
        return (sends ? task.sendable(mode) : task.computable(mode))
                && (mode != Offloading.BINARY || sent.getOrDefault(task.id(), sends) == sends);
    }

    private double freeBits(TaskState task) {
        return Math.max(0, task.waitingBits() - takenBits.getOrDefault(task.id(), 0.0));
    }

    private double plannedBps(Slot slot) {
        return user.rateBps(slot.powerW(), slot.snrPerWatt());
    }
}
