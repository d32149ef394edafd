package slewsim.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.model.Allocation;
import slewsim.model.Schedule;
import slewsim.model.Share;

/**
 * What is to happen in a frame: slots, CPU speeds and, independently of those, timed commands for the antennas.
 *
 * <p>A user may have several slots, or none. The simulator refuses a plan with more users on the air than {@link Hardware#streams},
 * with two slots of one user at once or one that leaves the frame, that
 * spends more than a device may, or that points outside the cap.
 */
public final class Plan {
    private final Builder parts;
    private final List<Slot> slots;
    private final Map<Slot, Integer> ranks = new HashMap<>();
    private final List<Command> commands;
    private @Nullable Map<String, List<Slot>> byUser;

    private Plan(Builder builder) {
        parts = builder.copy();
        slots = sorted(parts.slots, Slot::startS);
        parts.slots.forEach(slot -> ranks.putIfAbsent(slot, ranks.size()));
        commands = sorted(parts.commands, Command::atS);
    }

    /** An empty plan. {@code mode} is its label in the results; {@code dynamic_share} counts the label "dynamic". */
    public static Builder builder(String mode) {
        return new Builder(mode);
    }

    /**
     * The plan that commands one boresight for each antenna at the frame's start, allocates for those, and runs the
     * slots back to back in the users' order, or with several streams the scheduler's groups. They start at {@link Solvers#slotsStartS}.
     */
    public static Builder holding(String mode, Observation seen, List<Vector3D> boresights) {
        List<User> users = seen.users();
        List<Vector3D> reached =
                boresights.stream().map(seen.hardware()::reachable).toList();
        double startS = seen.solvers().slotsStartS(boresights);
        if (seen.hardware().streams() > 1) {
            return builder(mode)
                    .commandAll(0, boresights)
                    .serve(users, seen.groups().schedule(reached, seen.frameS() - startS), startS);
        }
        double[] snrPerWatt = new double[users.size()];
        Arrays.setAll(snrPerWatt, m -> users.get(m).snrPerWatt(reached));
        Allocation allocation = seen.solvers().allocate(snrPerWatt, seen.frameS() - startS);
        Builder plan = builder(mode).commandAll(0, boresights).feasible(allocation.feasible());
        for (int m = 0; m < snrPerWatt.length; m++) {
            Share share = allocation.shares().get(m);
            plan.serve(users.get(m), share, startS, snrPerWatt[m]);
            startS += share.slotS();
        }
        return plan;
    }

    /** A builder that starts from this plan. */
    public Builder toBuilder() {
        return parts.copy();
    }

    /** Its label in the results. */
    public String mode() {
        return parts.mode;
    }

    /** The slots, by their start. */
    public List<Slot> slots() {
        return slots;
    }

    /** One user's slots, by their start. */
    public List<Slot> slots(String user) {
        if (byUser == null) {
            byUser = Map.copyOf(
                    slots.stream().collect(Collectors.groupingBy(Slot::user, Collectors.toUnmodifiableList())));
        }
        return byUser.getOrDefault(user, List.of());
    }

    /** A slot's place in the order in which they were added. Successive cancellation decodes them in that order. */
    public int decodingRank(Slot slot) {
        return ranks.getOrDefault(slot, ranks.size());
    }

    /** CPU speeds by user id. A user without one computes nothing. */
    public Map<String, Double> cpuHz() {
        return Collections.unmodifiableMap(parts.cpuHz);
    }

    /** One user's CPU speed. */
    public double cpuHz(String user) {
        return parts.cpuHz.getOrDefault(user, 0.0);
    }

    /** The share whose task portions a user works through, if the plan has one with any. */
    public Optional<Share> share(String user) {
        return Optional.ofNullable(parts.shares.get(user));
    }

    /** The task that a slot serves, if the plan names one. */
    public OptionalLong slotTask(Slot slot) {
        return named(parts.slotTasks.get(slot));
    }

    /** The task that a user's CPU serves, if the plan names one. */
    public OptionalLong cpuTask(String user) {
        return named(parts.cpuTasks.get(user));
    }

    /** The commands, by their time. */
    public List<Command> commands() {
        return commands;
    }

    /** Whether a static pointing was solved to make this plan. */
    public boolean resolved() {
        return parts.resolved;
    }

    /** Whether the plan expects to meet every user's minimum. */
    public boolean feasible() {
        return parts.feasible;
    }

    /** The evidence for its mode, if the policy chose between modes. */
    public Optional<SlotFit> tightestSlot() {
        return Optional.ofNullable(parts.tightestSlot);
    }

    private static OptionalLong named(@Nullable Long task) {
        return task == null ? OptionalLong.empty() : OptionalLong.of(task);
    }

    private static <T> List<T> sorted(List<T> items, ToDoubleFunction<T> time) {
        List<T> copy = new ArrayList<>(items);
        copy.sort(Comparator.comparingDouble(time));
        return Collections.unmodifiableList(copy);
    }

    /** Collects a plan's parts, in any order. */
    public static final class Builder {
        private final List<Slot> slots = new ArrayList<>();
        private final Map<String, Double> cpuHz = new LinkedHashMap<>();
        private final Map<String, Share> shares = new HashMap<>();
        private final Map<Slot, Long> slotTasks = new HashMap<>();
        private final Map<String, Long> cpuTasks = new HashMap<>();
        private final List<Command> commands = new ArrayList<>();
        private String mode;
        private boolean resolved;
        private boolean feasible = true;
        private @Nullable SlotFit tightestSlot;

        private Builder(String mode) {
            this.mode = mode;
        }

        private Builder copy() {
            Builder copy = new Builder(mode).resolved(resolved).feasible(feasible);
            copy.slots.addAll(slots);
            copy.cpuHz.putAll(cpuHz);
            copy.shares.putAll(shares);
            copy.slotTasks.putAll(slotTasks);
            copy.cpuTasks.putAll(cpuTasks);
            copy.commands.addAll(commands);
            copy.tightestSlot = tightestSlot;
            return copy;
        }

        /** Changes the label. */
        public Builder mode(String label) {
            mode = label;
            return this;
        }

        /** Removes every slot. */
        public Builder withoutSlots() {
            slots.clear();
            slotTasks.clear();
            return this;
        }

        /** Adds a slot. */
        public Builder slot(Slot slot) {
            slots.add(slot);
            return this;
        }

        /** Adds a slot that serves only the task with this {@link WaitingTask#id}. */
        public Builder slot(Slot slot, long task) {
            slotTasks.put(slot, task);
            return slot(slot);
        }

        /** Sets a user's CPU speed for the frame, and has it serve only the task with this {@link WaitingTask#id}. */
        public Builder cpu(String user, double hz, long task) {
            cpuTasks.put(user, task);
            return cpu(user, hz);
        }

        /** Sets a user's CPU speed for the frame. */
        public Builder cpu(String user, double hz) {
            cpuHz.put(user, hz);
            return this;
        }

        /** Gives a user the CPU speed and the task portions of a share. The caller adds its slots. */
        public Builder share(String user, Share share) {
            if (share.computed().isEmpty() && share.sent().isEmpty()) {
                shares.remove(user);
            } else {
                shares.put(user, share);
            }
            return cpu(user, share.cpuHz());
        }

        /** Gives a user its whole {@link #share}, with its slot from {@code startS} if it has one. */
        public Builder serve(User user, Share share, double startS, double snrPerWatt) {
            if (share.slotS() > 0) {
                slot(new Slot(user.id(), startS, share.slotS(), share.powerW(), snrPerWatt));
            }
            return share(user.id(), share);
        }

        /** Gives an observation's users their shares in a schedule, whose groups run from {@code startS}. It commands no antenna. */
        public Builder serve(List<User> users, Schedule schedule, double startS) {
            double fromS = startS;
            for (Schedule.Group group : schedule.groups()) {
                for (Schedule.Member member : group.members()) {
                    slot(new Slot(
                            users.get(member.user()).id(),
                            fromS,
                            group.lengthS(),
                            member.powerW(),
                            member.sinrPerWatt()));
                }
                fromS += group.lengthS();
            }
            for (int m = 0; m < users.size(); m++) {
                share(users.get(m).id(), schedule.allocation().shares().get(m));
            }
            return feasible(schedule.allocation().feasible());
        }

        /** Adds a command for one antenna. */
        public Builder command(int antenna, double atS, Vector3D target) {
            commands.add(new Command(antenna, atS, target));
            return this;
        }

        /** Adds a command for every antenna, each with its own target. */
        public Builder commandAll(double atS, List<Vector3D> targets) {
            for (int k = 0; k < targets.size(); k++) {
                command(k, atS, targets.get(k));
            }
            return this;
        }

        /** Says whether a static pointing was solved to make this plan. The default is no. */
        public Builder resolved(boolean solved) {
            resolved = solved;
            return this;
        }

        /** Says whether the plan expects to meet every user's minimum. The default is yes. */
        public Builder feasible(boolean expected) {
            feasible = expected;
            return this;
        }

        /** Records the evidence for the plan's mode. */
        public Builder tightestSlot(SlotFit fit) {
            tightestSlot = fit;
            return this;
        }

        /** The plan as it stands. */
        public Plan build() {
            return new Plan(this);
        }
    }
}
