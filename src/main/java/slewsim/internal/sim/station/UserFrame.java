package slewsim.internal.sim.station;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import slewsim.internal.delivery.Burst;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.Assignment;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.observe.ObservedUser;
import slewsim.internal.sim.event.EventQueue.Phase;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.internal.sim.user.ActiveUser;
import slewsim.internal.sim.user.ActiveUser.FrameWork;
import slewsim.internal.sim.user.Processing;
import slewsim.model.Device;
import slewsim.policy.Plan;
import slewsim.policy.Slot;

/**
 * One user's work in one frame.
 *
 * <p>Work is credited for time that has passed, whenever something is about to change: a motor, a slot, a task. So
 * nothing here reads the world beyond now.
 */
final class UserFrame implements FrameWork {
    /** Delivered bits are good to this share, so only a larger shortfall counts as a missed minimum. */
    private static final double ACCURACY = 1e-4;

    /** During a slot, a task's end is looked for at most this often a frame. It is then dated exactly. */
    private static final int LOOKS_A_FRAME = 100;

    /** The same where others hear the slot until then. */
    private static final int LOOKS_IF_OVERHEARD = 10_000;

    private final Station.Parts parts;
    private final long frame;
    private final Transmission transmission;
    private final ActiveUser user;
    private final ObservedUser truth;
    private final Plan plan;
    private final DeviceLimits limits;
    private final Processing processing;
    private final long startNanos;
    private final long emptyNanos;
    private final List<SlotRecord> slots = new ArrayList<>();

    private @Nullable List<Burst> bursts;
    private long endNanos;
    private long settledNanos;
    private long nextLookNanos = -1;
    private @Nullable ActiveSlot onAir;
    private double triedBits;

    /** Opens it now, at the frame's start, for the user with this index. */
    UserFrame(
            Station.Parts parts,
            FrameObservation all,
            int index,
            Frame.Participant participant,
            Plan plan,
            @Nullable Assignment assignment) {
        this.parts = parts;
        this.frame = all.frame();
        this.transmission = participant.sent();
        this.user = participant.user();
        this.truth = all.observedUsers().get(index);
        this.plan = plan;
        this.limits = DeviceLimits.of(truth, plan, all.objectiveSpec().offloading(), all.frameS());
        this.processing =
                new Processing(user, assignment, parts.edge(), parts.events().nowS(), limits.cpuHz());
        this.startNanos = parts.events().nowNanos();
        this.emptyNanos = startNanos + Math.min(parts.hardware().frameNanos(), Nanos.floor(limits.untilS()));
        this.endNanos = startNanos + parts.hardware().frameNanos();
        this.settledNanos = startNanos;
    }

    ActiveUser user() {
        return user;
    }

    /** The user as it truly was at the frame's start. */
    ObservedUser truth() {
        return truth;
    }

    /** What the plan would deliver to it at the gains that it was made for. */
    double plannedBits() {
        double bits = 0;
        for (Slot slot : plan.slots(user.id())) {
            bits += limits.lengthS(slot) * truth.plannedBps(slot);
        }
        double computingS = Math.min(parts.hardware().frameS(), limits.untilS());
        return Math.min(truth.backlogBits(), truth.device().localBits(limits.cpuHz(), computingS) + bits);
    }

    Transmission transmission() {
        return transmission;
    }

    /** When it stops taking part: at the frame's end, unless it has left. */
    long endNanos() {
        return endNanos;
    }

    double presentS() {
        return Nanos.toSeconds(endNanos - startNanos);
    }

    /** Tells the neighbours of its slots, as far as it is likely to use them. */
    void announce() {
        double airS = 0;
        double radiatedJ = 0;
        double leftBits = truth.backlogBits();
        for (Slot slot : plan.slots(user.id())) {
            double plannedBps = truth.plannedBps(slot);
            double lengthS = Math.min(limits.lengthS(slot), plannedBps > 0 ? leftBits / plannedBps : slot.lengthS());
            airS += lengthS;
            radiatedJ += lengthS * slot.powerW();
            leftBits = Math.max(0, leftBits - lengthS * plannedBps);
        }
        bursts = parts.receiver().announce(user, airS, radiatedJ);
    }

    /**
     * Starts a slot that lasts until a time, unless the user has left or has nothing to send. The air has been unused
     * since {@code freeS}.
     */
    void startSlot(Slot slot, long untilNanos, double freeS) {
        settle();
        if (!user.gone() && limits.lengthS(slot) > 0 && processing.startSlot(slot, truth.plannedBps(slot))) {
            double untilS = Nanos.toSeconds(Math.min(untilNanos, emptyNanos));
            Burst burst = parts.receiver()
                    .start(
                            transmission,
                            slot.powerW(),
                            plan.decodingRank(slot),
                            parts.events().nowS(),
                            untilS);
            onAir = new ActiveSlot(parts, slot, user, truth, burst, freeS);
            if (bursts != null) {
                bursts.add(burst);
            }

            parts.listener().slotStarted(parts.events().nowS(), slot);
            watchTasks();
        }
    }

    void endSlot() {
        settle();
        closeSlot();
        watchTasks();
    }

    @Override
    public void stop() {
        settle();
        closeSlot();
        endNanos = Math.min(endNanos, parts.events().nowNanos());
    }

    @Override
    public void settle() {
        long nowNanos = Math.min(Math.min(endNanos, emptyNanos), parts.events().nowNanos());
        if (nowNanos > settledNanos) {
            double fromS = Nanos.toSeconds(settledNanos);
            settledNanos = nowNanos;
            double toS = Nanos.toSeconds(nowNanos);
            if (onAir == null) {
                processing.serve((startS, endS) -> 0, fromS, toS);
            } else {
                onAir.serve(processing, fromS, toS);
            }
        }
    }

    /** Ends the slot if it has nothing left to send, and arranges to look again when the next task should be finished. */
    @Override
    public void watchTasks() {
        if (onAir != null && !processing.hasBitsToSend()) {
            closeSlot();
        }
        long nowNanos = parts.events().nowNanos();
        long inNanos = Nanos.ceil(processing.nextFinishS(onAir == null ? 0 : onAir.expectedBps()));
        int looks = parts.receiver().overhears() ? LOOKS_IF_OVERHEARD : LOOKS_A_FRAME;
        inNanos = Math.max(inNanos, onAir == null ? 1 : parts.hardware().frameNanos() / looks);
        if (inNanos < Math.min(endNanos, emptyNanos) - nowNanos) {
            long lookNanos = nowNanos + inNanos;
            nextLookNanos = lookNanos;
            parts.events().at(lookNanos, Phase.TASK_PROGRESS, () -> {
                if (nextLookNanos == lookNanos) {
                    settle();
                    watchTasks();
                }
            });
        }
    }

    /** {@code station} is the id of the one that served it, or empty. */
    UserRecord close(String station) {
        settle();
        Device device = user.device();
        boolean stayed = endNanos == startNanos + parts.hardware().frameNanos();
        UserRecord record = new UserRecord(
                user.id(),
                station,
                user.track().positionAt(Nanos.toSeconds(startNanos)),
                truth.link().inReach(),
                truth.channel().state(),
                truth.link().aimedSnrPerWatt() * parts.hardware().radio().noiseW(),
                presentS(),
                truth.backlogBits(),
                limits.cpuHz(),
                processing.localBits(),
                device.computingJ(
                        limits.cpuHz(),
                        truth.hasFullBuffer() ? Nanos.toSeconds(settledNanos - startNanos) : processing.computingS()),
                slots,
                device,
                stayed ? Math.min(device.minBits(), truth.backlogBits()) * (1 - ACCURACY) : 0,
                truth.batteryJ());
        user.endFrame(record, triedBits);
        return record;
    }

    private void closeSlot() {
        ActiveSlot ended = onAir;
        if (ended != null) {
            onAir = null;
            SlotRecord record = ended.record(frame);
            slots.add(record);
            ended.burst().end(record.endS());
            triedBits += ended.plannedBps() * (record.endS() - record.startS());
            processing.endSlot(record.endS());
            parts.listener().slotEnded(record);
        }
    }
}
