package slewsim.internal.observe;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import slewsim.internal.solver.deadline.DeadlineAllocator.Grant;
import slewsim.internal.workload.Offloading;
import slewsim.internal.workload.TaskState;
import slewsim.model.Portion;
import slewsim.model.Share;
import slewsim.policy.Plan;
import slewsim.policy.Slot;

/**
 * Which bits of which tasks a user's CPU and radio serve in one frame, each in its order. What the plan names comes first: single
 * tasks, and then the portions of a share. If it names none, the objective may choose. The rest of its CPU time and air time goes to
 * the tasks in the objective's order. The frame uses the portions up.
 */
public final class Assignment {
    private static final double ROUNDING = 1e-6;

    private final ObservedUser user;
    private final Plan plan;
    private final Offloading mode;
    private final Map<Long, Double> takenBits = new HashMap<>();
    private final Map<Long, Boolean> sent = new HashMap<>();
    private final Deque<Portion> cpu = new ArrayDeque<>();

    /** By the task that slots name; for those that name none, by the empty one. */
    private final Map<OptionalLong, Deque<Portion>> radio = new HashMap<>();

    /** What the CPU and the slots that name no task are planned to do beyond their portions so far. */
    private double cpuBits;

    private double radioBits;
    private double airS;

    private Assignment(FrameObservation seen, ObservedUser user, Plan plan) {
        this.user = user;
        this.plan = plan;
        this.mode = seen.objectiveSpec().offloading();
        this.cpuBits = user.device().localBits(plan.cpuHz(user.id()), seen.frameS());
        Map<Long, Double> namedBits = new TreeMap<>();
        for (Slot slot : plan.slots(user.id())) {
            double bits = slot.lengthS() * user.plannedBps(slot);
            OptionalLong task = plan.slotTask(slot);
            task.ifPresent(id -> namedBits.merge(id, bits, Double::sum));
            airS += task.isEmpty() ? slot.lengthS() : 0;
            radioBits += task.isEmpty() ? bits : 0;
        }
        OptionalLong computed = plan.cpuTask(user.id());
        namedBits.forEach((id, plannedBits) -> {
            // If both name a task, the slots get what they are planned for and what the CPU cannot do.
            boolean divided = mode == Offloading.PARTIAL && computed.equals(OptionalLong.of(id));
            double bits = freeBits(id);
            add(
                    new Portion(id, divided ? Math.min(bits, Math.max(plannedBits, bits - cpuBits)) : bits),
                    radio(OptionalLong.of(id)));
        });
        computed.ifPresent(id -> {
            add(new Portion(id, freeBits(id)), cpu);
            cpuBits = 0;
        });
        plan.share(user.id()).ifPresent(share -> follow(share, seen.frameS()));
    }

    /** By user id. A user without one has its CPU and its radio both draw on its oldest task. */
    public static Map<String, Assignment> of(FrameObservation seen, Plan plan) {
        Scheduler scheduler = Scheduler.of(seen);
        Map<String, Assignment> all = new LinkedHashMap<>();
        for (ObservedUser user : seen.observedUsers()) {
            if (!user.waiting().isEmpty() && (scheduler.dividesTasks() || namesTasks(plan, user.id()))) {
                all.put(user.id(), new Assignment(seen, user, plan));
            }
        }
        scheduler.fill(all.values());
        return all;
    }

    public Deque<Portion> cpu() {
        return cpu;
    }

    public Deque<Portion> radio(Slot slot) {
        return radio(plan.slotTask(slot));
    }

    /** Whether the plan gives it CPU time or air time, but no task. */
    boolean isOpen() {
        return takenBits.isEmpty() && hasRoom();
    }

    Grant grant() {
        return new Grant(user.forScheduler(), plan.cpuHz(user.id()), airS, radioBits);
    }

    /** Adds the portions of a share, as far as the mode allows. */
    void add(Share share) {
        share.sent().forEach(portion -> radioBits -= add(portion, radio(OptionalLong.empty())));
        share.computed().forEach(portion -> cpuBits -= add(portion, cpu));
    }

    /**
     * Spends what is left on tasks in an order. Each is divided in proportion, or else goes where there is more room. One that is
     * due before {@code finishedByS} gets bits only if they finish it.
     */
    void fill(Function<ObservedUser, Collection<TaskState>> order, double finishedByS) {
        for (TaskState task : hasRoom() ? order.apply(user) : List.<TaskState>of()) {
            double cpuRoom = allowed(task, false) ? Math.max(0, cpuBits) : 0;
            double radioRoom = allowed(task, true) ? Math.max(0, radioBits) : 0;
            double bits = freeBits(task.id());
            double share =
                    mode == Offloading.BINARY ? (radioRoom > cpuRoom ? 1 : 0) : radioRoom / (cpuRoom + radioRoom);
            double roomBits = mode == Offloading.BINARY ? Math.max(cpuRoom, radioRoom) : cpuRoom + radioRoom;
            if (roomBits > 0 && (task.dueS() >= finishedByS || bits <= (1 + ROUNDING) * roomBits)) {
                radioBits -= add(new Portion(task.id(), bits * share), radio(OptionalLong.empty()));
                cpuBits -= add(new Portion(task.id(), bits * (1 - share)), cpu);
            }
            if (!hasRoom()) {
                return;
            }
        }
    }

    private static boolean namesTasks(Plan plan, String user) {
        return plan.cpuTask(user).isPresent()
                || plan.share(user).isPresent()
                || plan.slots(user).stream()
                        .anyMatch(slot -> plan.slotTask(slot).isPresent());
    }

    /** A share that names a task which is not waiting was made for another frame or user, and is passed over. */
    private void follow(Share share, double frameS) {
        if (Stream.concat(share.computed().stream(), share.sent().stream())
                .anyMatch(portion -> user.task(portion.task()).isEmpty())) {
            return;
        }
        if (radioBits > 0) {
            share.sent().forEach(portion -> add(portion, radio(OptionalLong.empty())));
            radioBits *= 1 - (1 + ROUNDING) * share.slotS() / airS;
        }
        if (cpuBits > 0) {
            share.computed().forEach(portion -> add(portion, cpu));
            cpuBits -= (1 + ROUNDING) * user.device().localBits(share.cpuHz(), frameS);
        }
    }

    /** Returns the portion's bits, or 0 if the mode forbids it. */
    @SuppressWarnings("ReferenceEquality") // which queue it is
    private double add(Portion portion, Deque<Portion> portions) {
        boolean sends = portions != cpu;
        if (portion.bits() <= 0 || !allowed(user.task(portion.task()).orElseThrow(), sends)) {
            return 0;
        }
        portions.add(portion);
        takenBits.merge(portion.task(), portion.bits(), Double::sum);
        sent.put(portion.task(), sends);
        return portion.bits();
    }

    private Deque<Portion> radio(OptionalLong task) {
        return radio.computeIfAbsent(task, first -> new ArrayDeque<>());
    }

    private boolean hasRoom() {
        return cpuBits > 0 || radioBits > 0;
    }

    private boolean allowed(TaskState task, boolean sends) {
        return (sends ? task.sendable(mode) : task.computable(mode))
                && (mode != Offloading.BINARY || sent.getOrDefault(task.id(), sends) == sends);
    }

    private double freeBits(long task) {
        return Math.max(0, user.task(task).orElseThrow().waitingBits() - takenBits.getOrDefault(task, 0.0));
    }
}
