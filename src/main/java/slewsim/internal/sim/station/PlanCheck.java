package slewsim.internal.sim.station;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.observe.ObservedUser;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.sim.record.FrameStart;
import slewsim.internal.sim.user.ActiveUser;
import slewsim.model.Device;
import slewsim.policy.Command;
import slewsim.policy.Plan;
import slewsim.policy.Slot;

/** Holds a plan to the budgets of the frame and the devices, and to the mounts' limits. Every test is one that NaN fails. */
final class PlanCheck {
    /** The share by which rounding may exceed a budget. */
    private static final double SLACK = 1e-9;

    private final FrameObservation seen;
    private final StationHardware hardware;
    private final Plan plan;
    private final Map<String, Device> devices = new HashMap<>();

    private PlanCheck(FrameObservation seen, List<ActiveUser> users, Plan plan) {
        this.seen = seen;
        this.hardware = seen.hardware();
        this.plan = plan;
        users.forEach(user -> devices.put(user.id(), user.device()));
    }

    /** The first limit that the plan breaks, in words. */
    static Optional<String> fault(FrameObservation seen, List<ActiveUser> users, Plan plan) {
        PlanCheck check = new PlanCheck(seen, users, plan);
        return check.label().or(check::slots).or(check::users).or(check::commands);
    }

    private Optional<String> label() {
        boolean usable = !plan.mode().isBlank() && !plan.mode().equals(FrameStart.IDLE);
        return usable ? Optional.empty() : Optional.of("a plan's mode cannot be blank or '" + FrameStart.IDLE + "'");
    }

    private Optional<String> slots() {
        double slackS = SLACK * hardware.frameS();
        List<Slot> onAir = new ArrayList<>();
        for (Slot slot : plan.slots()) {
            Device device = devices.get(slot.user());
            if (device == null) {
                return Optional.of("there is a slot for " + slot.user() + ", who is not in this frame");
            }
            if (!(slot.startS() >= 0 && slot.lengthS() >= 0 && slot.endS() <= hardware.frameS() + slackS)) {
                return Optional.of(describe(slot) + " is not within the frame of " + show(hardware.frameS()) + " s");
            }
            onAir.removeIf(before -> before.endS() - slackS <= slot.startS());
            for (Slot before : onAir) {
                if (before.user().equals(slot.user())) {
                    return Optional.of(describe(slot) + " overlaps the one before of the same user, which ends at "
                            + show(before.endS()) + " s");
                }
            }
            if (onAir.size() == hardware.streams()) {
                return Optional.of(describe(slot) + " overlaps "
                        + onAir.stream().map(PlanCheck::describe).collect(Collectors.joining(" and ")) + ", so "
                        + (onAir.size() + 1) + " users would be on the air, but radio.streams is "
                        + hardware.streams());
            }
            if (!within(slot.powerW(), device.maxPowerW())) {
                return Optional.of(slot.user() + " transmits " + show(slot.powerW())
                        + " W; allowed is 0 to max_power_w, " + show(device.maxPowerW()));
            }
            if (!within(slot.snrPerWatt(), Double.POSITIVE_INFINITY)) {
                return Optional.of(describe(slot) + " is planned for an SNR per watt of " + show(slot.snrPerWatt()));
            }
            if (slot.lengthS() > slackS) {
                onAir.add(slot);
            }
        }
        return Optional.empty();
    }

    private Optional<String> users() {
        for (String user : plan.cpuHz().keySet()) {
            if (!devices.containsKey(user)) {
                return Optional.of("there is a CPU speed for " + user + ", who is not in this frame");
            }
        }
        for (ObservedUser user : seen.observedUsers()) {
            String id = user.id();
            Device device = Objects.requireNonNull(devices.get(id));
            if (!within(plan.cpuHz(id), device.maxCpuHz())) {
                return Optional.of(id + " computes at " + show(plan.cpuHz(id)) + " Hz; allowed is 0 to max_cpu_hz, "
                        + show(device.maxCpuHz()));
            }
            List<Long> named = new ArrayList<>();
            double spentJ = device.computingJ(plan.cpuHz(id), hardware.frameS());
            for (Slot slot : plan.slots(id)) {
                plan.slotTask(slot).ifPresent(named::add);
                spentJ += device.sendingJ(slot.powerW(), slot.lengthS());
            }
            plan.cpuTask(id).ifPresent(named::add);
            named.removeIf(task -> user.task(task).isPresent());
            if (!named.isEmpty()) {
                return Optional.of("it names task " + named.get(0) + ", which is not waiting at " + id);
            }
            if (!within(spentJ, device.energyJ())) {
                return Optional.of(
                        id + " spends " + show(spentJ) + " J, more than its energy_j of " + show(device.energyJ()));
            }
        }
        return Optional.empty();
    }

    private Optional<String> commands() {
        for (Command command : plan.commands()) {
            if (command.antenna() < 0 || command.antenna() >= hardware.mounts()) {
                return Optional.of("there is no antenna " + command.antenna() + "; they are numbered 0 to "
                        + (hardware.mounts() - 1));
            }
            if (!within(command.atS(), Double.POSITIVE_INFINITY)) {
                return Optional.of("antenna " + command.antenna() + " is commanded at " + show(command.atS())
                        + " s; allowed is any time from the frame's start on");
            }
            if (!hardware.actuator().mount().allows(command.target())) {
                return Optional.of("antenna " + command.antenna() + "'s target has length "
                        + show(command.target().getNorm()) + " and is "
                        + hardware.actuator().mount().describeLimits(command.target()));
            }
        }
        return Optional.empty();
    }

    private static boolean within(double value, double limit) {
        return value >= 0 && Double.isFinite(value) && value <= limit * (1 + SLACK);
    }

    private static String describe(Slot slot) {
        return slot.user() + "'s slot from " + show(slot.startS()) + " s to " + show(slot.endS()) + " s";
    }

    private static String show(double value) {
        return Decimal.rounded(value, 10);
    }
}
