package slewsim.internal.sim.station;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import slewsim.internal.delivery.Burst;
import slewsim.internal.delivery.Reception;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.Assignments.Assignment;
import slewsim.internal.observe.ObservedUser;
import slewsim.internal.sim.event.EventQueue.Phase;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.internal.sim.user.ActiveUser;
import slewsim.internal.sim.user.ActiveUser.FrameWork;
import slewsim.internal.sim.user.Processing;
import slewsim.internal.sim.user.Processing.Service;
import slewsim.model.Device;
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
    private final DeviceLimits limits;
    private final double cpuHz;
    private final Processing processing;
    private final long startNanos;
    private final long frameEndNanos;
    private final List<SlotRecord> slots = new ArrayList<>();
    private final long emptyNanos;
    private @Nullable List<Burst> bursts;
    private long endNanos;
    private long settledNanos;
    private long nextLookNanos = -1;
    private @Nullable ActiveSlot onAir;
    private double slackBits;
    private double localBits;
    private double computingS;

    /** Opens it now, at the frame's start. */
    UserFrame(
            Station.Parts parts,
            long frame,
            Frame.Participant participant,
            ObservedUser truth,
            DeviceLimits limits,
            @Nullable Assignment assignment) {
        this.parts = parts;
        this.frame = frame;
        this.transmission = participant.sent();
        this.user = participant.user();
        this.truth = truth;
        this.limits = limits;
        this.cpuHz = limits.cpuHz();
        this.startNanos = parts.events().nowNanos();
        this.frameEndNanos = startNanos + parts.hardware().frameNanos();
        this.processing = user.buffer().open(startNanos, assignment);
        this.emptyNanos = startNanos + Math.min(parts.hardware().frameNanos(), Nanos.floor(limits.untilS()));
        this.endNanos = frameEndNanos;
        this.settledNanos = startNanos;
        this.slackBits = 1e-7 * Math.min(truth.backlogBits(), Double.MAX_VALUE);
    }

    ActiveUser user() {
        return user;
    }

    /** The user as it truly was at the frame's start. */
    ObservedUser truth() {
        return truth;
    }

    DeviceLimits limits() {
        return limits;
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
    void announce(List<Slot> planned) {
        double airS = 0;
        double radiatedJ = 0;
        double leftBits = truth.backlogBits();
        for (Slot slot : planned) {
            double plannedBps = truth.rateBps(slot.powerW(), slot.snrPerWatt());
            double lengthS = Math.min(limits.lengthS(slot), plannedBps > 0 ? leftBits / plannedBps : slot.lengthS());
            airS += lengthS;
            radiatedJ += lengthS * slot.powerW();
            leftBits = Math.max(0, leftBits - lengthS * plannedBps);
        }
        bursts = parts.receiver().announce(user, airS, radiatedJ);
    }

    /**
     * Starts a slot that lasts until a time, unless the user has left or has nothing to send. The air has been unused
     * since {@code freeS}. {@code rank} is its place in the order of decoding.
     */
    void startSlot(Slot slot, int rank, long untilNanos, double freeS) {
        settle();
        if (!user.gone() && limits.lengthS(slot) > 0 && processing.hasBitsFor(slot)) {
            double untilS = Nanos.toSeconds(Math.min(untilNanos, emptyNanos));
            Burst burst = new Burst(slot.powerW(), parts.events().nowS(), untilS);
            onAir = new ActiveSlot(parts, slot, user, truth, parts.receiver().start(transmission, burst, rank), freeS);
            if (bursts != null) {
                bursts.add(burst);
            }
            slackBits += 2 * onAir.plannedBps() / Nanos.PER_SECOND;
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
            Reception reception = onAir == null ? null : onAir.receive(fromS, Nanos.toSeconds(nowNanos));
            DoubleBinaryOperator uplink = reception == null ? (startS, endS) -> 0 : reception::bits;
            Processing.Work work = processing.serve(
                    new Service(localBps(), uplink, parts.edge(), onAir == null ? null : onAir.slot(), slackBits),
                    fromS,
                    Nanos.toSeconds(nowNanos));
            localBits += work.localBits();
            computingS += work.computedUntilS() - fromS;
            if (onAir != null && reception != null) {
                onAir.carried(reception, work.sentUntilS(), work.sentBits());
            }
        }
    }

    /** Ends the slot if it has nothing left to send, and arranges to look again when the next task should be finished. */
    @Override
    public void watchTasks() {
        if (onAir != null && !processing.hasBitsFor(onAir.slot())) {
            closeSlot();
        }
        long nowNanos = parts.events().nowNanos();
        long inNanos = Nanos.ceil(
                onAir == null
                        ? processing.nextFinishS(localBps(), null, 0)
                        : processing.nextFinishS(localBps(), onAir.slot(), onAir.expectedBps()));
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
        boolean full = Double.isInfinite(truth.backlogBits());
        UserRecord record = new UserRecord(
                user.id(),
                station,
                user.track().positionAt(Nanos.toSeconds(startNanos)),
                truth.link().inReach(),
                truth.channel().state(),
                truth.link().aimedSnrPerWatt() * parts.hardware().radio().noiseW(),
                presentS(),
                truth.backlogBits(),
                cpuHz,
                localBits,
                device.computingJ(
                        cpuHz, full ? Math.min(presentS(), Nanos.toSeconds(emptyNanos - startNanos)) : computingS),
                slots,
                device,
                endNanos == frameEndNanos ? Math.min(device.minBits(), truth.backlogBits()) * (1 - ACCURACY) : 0,
                truth.batteryJ());
        user.endFrame(record.bits(), record.energyJ());
        return record;
    }

    private double localBps() {
        return user.device().localBits(cpuHz, 1);
    }

    private void closeSlot() {
        ActiveSlot ended = onAir;
        if (ended != null) {
            onAir = null;
            SlotRecord record = ended.record(frame);
            slots.add(record);
            ended.burst().end(record.endS());
            processing.slotEnded(parts.edge(), record.endS());
            parts.listener().slotEnded(record);
        }
    }
}
