package slewsim.internal.observe;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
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
        boolean always =
                seen.objective() == Objective.DEADLINES || seen.objectiveSpec().offloading() == Offloading.BINARY;
        List<UserSchedule> schedules =
                seen.objective() == Objective.DEADLINES ? ImpliedSchedules.of(seen, plan) : List.of();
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
                    own.follow(schedules.get(m));
                }
                assignments.put(user.id(), new Assignment(own.cpu, own.radio, own.named));
            }
        }
        return assignments;
    }

    /**
     * Gives the schedule's portions their turn first, if the plan provides for them. Whatever else it provides goes to
     * the tasks by deadline, the chosen ones before those that the schedule has given up.
     */
    private void follow(UserSchedule schedule) {
        double scheduledCpuBits = user.device().localBits(schedule.share().cpuHz(), seen.frameS());
        double scheduledRadioBits =
                schedule.radio().stream().mapToDouble(Portion::bits).sum();
        if (mode == Offloading.BINARY
                || (cpuBits >= (1 - ROUNDING) * scheduledCpuBits && radioBits >= (1 - ROUNDING) * scheduledRadioBits)) {
            Map<Long, TaskState> byId = new HashMap<>();
            user.waiting().forEach(task -> byId.put(task.id(), task));
            for (Portion portion : radioBits > 0 ? schedule.radio() : List.<Portion>of()) {
                take(Objects.requireNonNull(byId.get(portion.task())), portion.bits(), true, radio);
            }
            for (Portion portion : cpuBits > 0 ? schedule.cpu() : List.<Portion>of()) {
                take(Objects.requireNonNull(byId.get(portion.task())), portion.bits(), false, cpu);
            }
            Share share = schedule.share();
            radioBits -=
                    (1 + ROUNDING) * share.slotS() * user.rateBps(share.powerW(), ImpliedSchedules.meanGain(slots));
            cpuBits -= (1 + ROUNDING) * scheduledCpuBits;
        }
        if (cpuBits > 0 || radioBits > 0) {
            Set<Long> chosen = new HashSet<>(schedule.chosen());
            fillInTime(user.waiting().stream()
                    .sorted(Comparator.comparing((TaskState task) -> !chosen.contains(task.id()) && !dueInFrame(task))
                            .thenComparing(TaskState.BY_DEADLINE))
                    .toList());
        }
    }

    /** As {@link #fill}, but a task that is due in this frame gets bits only if they finish it. */
    private void fillInTime(List<TaskState> tasks) {
        for (TaskState task : tasks) {
            if (cpuBits <= 0 && radioBits <= 0) {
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
