package slewsim.internal.observe;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.Motor;
import slewsim.internal.solver.deadline.UserSchedule;
import slewsim.internal.workload.Offloading;
import slewsim.internal.workload.Portion;
import slewsim.internal.workload.TaskState;
import slewsim.model.Share;
import slewsim.policy.Objective;
import slewsim.policy.Plan;
import slewsim.policy.Slot;

/** Divides each user's tasks between its CPU and its slots, whichever policy made the plan. */
public final class Assignments {
    private static final double ROUNDING = 1e-6;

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
        boolean always =
                seen.objective() == Objective.DEADLINES || seen.objectiveSpec().offloading() == Offloading.BINARY;
        List<UserSchedule> schedules =
                seen.objective() == Objective.DEADLINES ? schedulesBehind(seen, plan) : List.of();
        Map<String, Assignment> assignments = new HashMap<>();
        for (int m = 0; m < seen.observedUsers().size(); m++) {
            ObservedUser user = seen.observedUsers().get(m);
            if (!user.waiting().isEmpty()
                    && (always
                            || naming.contains(user.id())
                            || plan.cpuTask(user.id()).isPresent())) {
                Assignments own = new Assignments(seen, user, plan);
                own.followNames();
                if (schedules.isEmpty()) {
                    own.fill(user.waiting());
                } else {
                    own.follow(schedules.get(m), seen.frameS());
                }
                assignments.put(user.id(), new Assignment(own.cpu, own.radio, own.named));
            }
        }
        return assignments;
    }

    /**
     * A share does not say which tasks it is for, so the schedule is made again from the gains that the plan implies.
     * For a plan that holds one pointing, it is the very schedule that the policy was given.
     */
    private static List<UserSchedule> schedulesBehind(FrameObservation seen, Plan plan) {
        List<Vector3D> targets =
                new ArrayList<>(seen.motors().stream().map(Motor::target).toList());
        plan.commands()
                .forEach(command ->
                        targets.set(command.antenna(), seen.hardware().reachable(command.target())));
        boolean tours = plan.commands().size() > targets.size();
        Map<String, Double> planned = new HashMap<>();
        double endS = 0;
        double waitS = 0;
        for (Slot slot : plan.slots()) {
            planned.put(slot.user(), slot.snrPerWatt());
            waitS += Math.max(0, slot.startS() - endS);
            endS = slot.endS();
        }
        double[] gains = seen.observedUsers().stream()
                .mapToDouble(user -> user.waiting().isEmpty()
                        ? 0
                        : planned.computeIfAbsent(user.id(), id -> user.snrPerWatt(tours ? user.aim() : targets)))
                .toArray();
        return seen.deadlineAllocator().schedule(gains, Math.max(0, seen.frameS() - waitS));
    }

    /** Gives the schedule's portions their turn first. What the plan gives beyond its share goes to tasks by deadline. */
    private void follow(UserSchedule schedule, double frameS) {
        Map<Long, TaskState> byId = new HashMap<>();
        user.waiting().forEach(task -> byId.put(task.id(), task));
        if (radioBits > 0) {
            schedule.radio()
                    .forEach(portion ->
                            take(Objects.requireNonNull(byId.get(portion.task())), portion.bits(), true, radio));
        }
        if (cpuBits > 0) {
            schedule.cpu()
                    .forEach(portion ->
                            take(Objects.requireNonNull(byId.get(portion.task())), portion.bits(), false, cpu));
        }
        Share share = schedule.share();
        double gain = slots.isEmpty() ? 0 : slots.get(slots.size() - 1).snrPerWatt();
        radioBits -= (1 + ROUNDING) * share.slotS() * user.rateBps(share.powerW(), gain);
        cpuBits -= (1 + ROUNDING) * user.device().localBits(share.cpuHz(), frameS);
        if (cpuBits > 0 || radioBits > 0) {
            fill(user.waiting().stream().sorted(TaskState.BY_DEADLINE).toList());
        }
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
            if (cpuBits <= 0 && radioBits <= 0) {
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
        portions.add(new Portion(task.id(), bits));
        takenBits.merge(task.id(), bits, Double::sum);
        sent.put(task.id(), sends);
        return bits;
    }

    private boolean allowed(TaskState task, boolean sends) {
        return (sends ? task.sendable(mode) : task.computable(mode))
                && (mode != Offloading.BINARY || sent.getOrDefault(task.id(), sends) == sends);
    }

    private double freeBits(TaskState task) {
        return task.waitingBits() - takenBits.getOrDefault(task.id(), 0.0);
    }

    private double plannedBits(List<Slot> some) {
        double bits = 0;
        for (Slot slot : some) {
            bits += slot.lengthS() * user.rateBps(slot.powerW(), slot.snrPerWatt());
        }
        return bits;
    }
}
