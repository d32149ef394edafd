package slewsim.internal.sim.station;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import slewsim.internal.actuator.Actuator.MotorPower;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.Assignment;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.sim.event.EventQueue.Phase;
import slewsim.internal.sim.record.StationFrame;
import slewsim.internal.sim.record.StationFrame.ServerLoad;
import slewsim.internal.sim.record.UserRecord;
import slewsim.internal.sim.user.ActiveUser;
import slewsim.policy.Plan;
import slewsim.policy.Slot;

/** One frame from its start to its end: the plan, and the work of each user who takes part. */
final class Frame {
    /** A user who takes part, with its signal at the station. */
    record Participant(ActiveUser user, Transmission sent) {}

    private final Station.Parts parts;
    private final FrameObservation truth;
    private final Plan plan;
    private final long startNanos;
    private final long endNanos;
    private final MotorControl.Effort effortBefore;
    private final double serverBusyBeforeS;
    private final Map<String, UserFrame> userFrames = new LinkedHashMap<>();
    private final List<UserFrame> onAir = new ArrayList<>();

    /** Starts it now. {@code truth} lists the same users as {@code present}, in the same order. */
    Frame(
            Station.Parts parts,
            FrameObservation truth,
            List<Participant> present,
            Plan plan,
            Map<String, Assignment> assignments) {
        this.parts = parts;
        this.truth = truth;
        this.plan = plan;
        this.startNanos = parts.events().nowNanos();
        this.endNanos = startNanos + parts.hardware().frameNanos();
        this.effortBefore = parts.antennas().effort();
        this.serverBusyBeforeS = parts.edge().busyS();
        for (int m = 0; m < present.size(); m++) {
            ActiveUser user = present.get(m).user();
            UserFrame frameWork = new UserFrame(parts, truth, m, present.get(m), plan, assignments.get(user.id()));
            userFrames.put(user.id(), frameWork);
            user.beginFrame(frameWork);
        }
    }

    /** Puts the plan on the event queue. Each slot is shortened to whole nanoseconds, so that no budget is exceeded. */
    void schedule() {
        parts.antennas().schedule(truth.frame(), endNanos, this::beforeCommand);
        if (parts.receiver().hasNeighbours()) {
            plan.slots().stream()
                    .map(Slot::user)
                    .distinct()
                    .map(userFrames::get)
                    .forEach(UserFrame::announce);
        }
        watchTasks();
        // Rounding must not make slots overlap: each waits for the stream that is free first, and for its own user.
        PriorityQueue<Long> freeNanos =
                new PriorityQueue<>(Collections.nCopies(parts.hardware().streams(), startNanos));
        Map<String, Long> silentNanos = new HashMap<>();
        long latestEndNanos = startNanos;
        long latestStartNanos = -1;
        long idleNanos = startNanos;
        for (Slot slot : plan.slots()) {
            UserFrame frameWork = Objects.requireNonNull(userFrames.get(slot.user()));
            long fromNanos = Math.max(
                    Math.max(freeNanos.element(), silentNanos.getOrDefault(slot.user(), startNanos)),
                    startNanos + Nanos.floor(slot.startS()));
            long toNanos = Math.min(endNanos, fromNanos + Nanos.floor(slot.lengthS()));
            if (toNanos > fromNanos) {
                idleNanos = fromNanos > latestStartNanos ? Math.min(fromNanos, latestEndNanos) : idleNanos;
                double idleS = Nanos.toSeconds(idleNanos);
                parts.events().at(fromNanos, Phase.SLOT_START, () -> {
                    onAir.add(frameWork);
                    frameWork.startSlot(slot, toNanos, idleS);
                });
                parts.events().at(toNanos, Phase.SLOT_END, () -> {
                    onAir.remove(frameWork);
                    frameWork.endSlot();
                });
                freeNanos.remove();
                freeNanos.add(toNanos);
                silentNanos.put(slot.user(), toNanos);
                latestStartNanos = fromNanos;
                latestEndNanos = Math.max(latestEndNanos, toNanos);
            }
        }
    }

    /** Sets the events for the tasks that the CPUs finish. That is all there is to do for a plan without slots or commands. */
    void watchTasks() {
        userFrames.values().forEach(UserFrame::watchTasks);
    }

    /** Credits all work up to now. */
    void settle() {
        userFrames.values().forEach(UserFrame::settle);
    }

    /** Ends each user's work. {@code station} is the id of the one that served them, or empty. */
    List<UserRecord> closeUsers(String station) {
        return userFrames.values().stream()
                .map(frameWork -> frameWork.close(station))
                .toList();
    }

    StationFrame close(MotorPower motorPower) {
        List<UserRecord> users = closeUsers(parts.id());
        List<UserFrame> all = List.copyOf(userFrames.values());
        MotorControl.Effort effort = parts.antennas().effort().since(effortBefore);
        double motorEnergyJ = truth.motors().size() * motorPower.energyJ(truth.frameS(), effort.turningS());
        return new StationFrame(
                parts.id(),
                plan,
                users,
                all.stream().mapToDouble(UserFrame::plannedBits).reduce(0, Double::sum),
                IdealBaseline.idealBits(truth, all),
                effort.turningS(),
                effort.turnedRad(),
                motorEnergyJ,
                new ServerLoad(
                        Math.min(1, (parts.edge().busyS() - serverBusyBeforeS) / truth.frameS()),
                        parts.edge().backlogBits()),
                parts.receiver().endFrame());
    }

    /** Credits the work of the users who are transmitting, before a motor changes or the server acts. */
    void settleOnAir() {
        for (int i = 0; i < onAir.size(); i++) {
            onAir.get(i).settle();
            onAir.get(i).watchTasks();
        }
    }

    private void beforeCommand() {
        settleOnAir();
        parts.receiver().beforeCommand(parts.events().nowS());
    }
}
