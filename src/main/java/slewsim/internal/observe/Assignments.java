package slewsim.internal.observe;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import slewsim.internal.solver.deadline.FixedResources.Grant;
import slewsim.internal.solver.deadline.FixedResources.Portions;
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
    private final Plan plan;
    private final Offloading mode;
    private final List<Slot> slots;
    private final Map<Long, Double> takenBits = new HashMap<>();
    private final Map<Long, Boolean> sent = new HashMap<>();
    private final List<Portion> cpu = new ArrayList<>();
    private final List<Portion> radio = new ArrayList<>();
    private final Map<Slot, List<Portion>> named = new HashMap<>();

    /** What the CPU and the slots are planned to do beyond their portions so far. */
    private double cpuBits;

    private double radioBits;

    private Assignments(FrameObservation seen, ObservedUser user, Plan plan) {
        this.seen = seen;
        this.user = user;
        this.plan = plan;
        this.mode = seen.objectiveSpec().offloading();
        this.slots = plan.slots().stream()
                .filter(slot -> slot.user().equals(user.id()))
                .toList();
        this.cpuBits = user.device().localBits(plan.cpuHz().getOrDefault(user.id(), 0.0), seen.frameS());
        this.radioBits = plannedBits(
                slots.stream().filter(slot -> plan.slotTask(slot).isEmpty()).toList());
    }

    /** By user id. A user without one has its CPU and its radio both draw on its oldest task. */
    public static Map<String, Assignment> of(FrameObservation seen, Plan plan) {
        Set<String> naming = new HashSet<>();
        plan.slots().stream().filter(slot -> plan.slotTask(slot).isPresent()).forEach(slot -> naming.add(slot.user()));
        Scheduler scheduler = Scheduler.of(seen);
        boolean byDeadline = scheduler.servesByDeadline();
        boolean always = byDeadline || seen.objectiveSpec().offloading() == Offloading.BINARY;
        List<Assignments> all = new ArrayList<>();
        for (ObservedUser user : seen.observedUsers()) {
            if (!user.waiting().isEmpty()
                    && (always
                            || naming.contains(user.id())
                            || plan.cpuTask(user.id()).isPresent()
                            || plan.share(user.id()).isPresent())) {
                Assignments own = new Assignments(seen, user, plan);
                own.followNames();
                plan.share(user.id()).ifPresent(own::follow);
                all.add(own);
            }
        }
        List<Assignments> open = all.stream()
                .filter(own -> own.takenBits.isEmpty() && own.hasRoom())
                .toList();
        List<Portions> chosen =
                scheduler.portions(open.stream().map(Assignments::grant).toList());
        for (int i = 0; i < chosen.size(); i++) {
            open.get(i).follow(chosen.get(i));
        }
        Map<String, Assignment> assignments = new HashMap<>();
        for (Assignments own : all) {
            if (byDeadline) {
                own.fillByDeadline();
            } else {
                own.fill(own.user.waiting());
            }
            assignments.put(own.user.id(), new Assignment(own.cpu, own.radio, own.named, own::plannedBps));
        }
        return assignments;
    }

    private boolean hasRoom() {
        return cpuBits > 0 || radioBits > 0;
    }

    private Grant grant() {
        return new Grant(user.forScheduler(() -> 0), cpuBits, airS(), radioBits);
    }

    private void follow(Portions chosen) {
        chosen.sent().forEach(portion -> radioBits -= adopt(portion, true, radio));
        chosen.computed().forEach(portion -> cpuBits -= adopt(portion, false, cpu));
    }

    /** A share that names a task which is not waiting was made for another frame or user, and is passed over. */
    private void follow(Share share) {
        if (!Stream.concat(share.computed().stream(), share.sent().stream())
                .allMatch(portion -> user.task(portion.task()).isPresent())) {
            return;
        }
        if (radioBits > 0) {
            share.sent().forEach(portion -> adopt(portion, true, radio));
            radioBits *= 1 - (1 + ROUNDING) * share.slotS() / airS();
        }
        if (cpuBits > 0) {
            share.computed().forEach(portion -> adopt(portion, false, cpu));
            cpuBits -= (1 + ROUNDING) * user.device().localBits(share.cpuHz(), seen.frameS());
        }
    }

    private double adopt(Portion portion, boolean sends, List<Portion> portions) {
        if (portion.bits() <= 0 || !allowed(user.task(portion.task()).orElseThrow(), sends)) {
            return 0;
        }
        add(portion, sends, portions);
        return portion.bits();
    }

    /** As {@link #fill}, by deadline, but a task that is due in this frame gets bits only if they finish it. */
    private void fillByDeadline() {
        if (!hasRoom()) {
            return;
        }
        for (TaskState task :
                user.waiting().stream().sorted(TaskState.BY_DEADLINE).toList()) {
            if (!hasRoom()) {
                return;
            }
            if (dueInFrame(task)) {
                finish(task);
            } else {
                fill(List.of(task));
            }
        }
    }

    private void finish(TaskState task) {
        double bits = freeBits(task);
        double lateBits = user.device()
                .localBits(plan.cpuHz().getOrDefault(user.id(), 0.0), seen.timeS() + seen.frameS() - task.dueS());
        double localBits = allowed(task, false) ? Math.min(bits, Math.max(0, cpuBits - lateBits)) : 0;
        double sentBits = mode == Offloading.BINARY && localBits < bits ? bits : bits - localBits;
        if (sentBits == 0
                || (allowed(task, true)
                        && sentBits <= (1 + ROUNDING) * radioBits
                        && seen.timeS() + slots.get(0).startS() < task.dueS())) {
            radioBits -= take(task, sentBits, true, radio);
            cpuBits -= take(task, bits - sentBits, false, cpu);
        }
    }

    private boolean dueInFrame(TaskState task) {
        return task.dueS() < seen.timeS() + seen.frameS();
    }

    /** If both name a task, the slots get what they are planned for and what the CPU cannot do. */
    private void followNames() {
        OptionalLong computed = plan.cpuTask(user.id());
        Map<Long, List<Slot>> byTask = new TreeMap<>();
        slots.forEach(slot -> plan.slotTask(slot)
                .ifPresent(id ->
                        byTask.computeIfAbsent(id, first -> new ArrayList<>()).add(slot)));
        byTask.forEach((id, own) -> {
            TaskState task = user.task(id).orElseThrow();
            boolean divided = mode == Offloading.PARTIAL && computed.equals(OptionalLong.of(id));
            List<Portion> portions = new ArrayList<>();
            take(
                    task,
                    divided ? Math.max(plannedBits(own), task.waitingBits() - cpuBits) : task.waitingBits(),
                    true,
                    portions);
            own.forEach(slot -> named.put(slot, portions));
        });
        computed.ifPresent(id -> {
            take(user.task(id).orElseThrow(), Double.POSITIVE_INFINITY, false, cpu);
            cpuBits = 0;
        });
    }

    /** Uses up what is planned, on tasks in their order. A task is divided in proportion, or else goes where there is more room. */
    private void fill(Collection<TaskState> tasks) {
        for (TaskState task : tasks) {
            if (!hasRoom()) {
                return;
            }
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

    private double airS() {
        return slots.stream()
                .filter(slot -> plan.slotTask(slot).isEmpty())
                .mapToDouble(Slot::lengthS)
                .sum();
    }

    private boolean allowed(TaskState task, boolean sends) {
        return (sends ? task.sendable(mode) : task.computable(mode))
                && (mode != Offloading.BINARY || sent.getOrDefault(task.id(), sends) == sends);
    }

    private double freeBits(TaskState task) {
        return Math.max(0, task.waitingBits() - takenBits.getOrDefault(task.id(), 0.0));
    }

    private double plannedBits(List<Slot> some) {
        double bits = 0;
        for (Slot slot : some) {
            bits += slot.lengthS() * plannedBps(slot);
        }
        return bits;
    }

    private double plannedBps(Slot slot) {
        return user.rateBps(slot.powerW(), slot.snrPerWatt());
    }
}
