package slewsim.internal.sim;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.SeenUser;
import slewsim.model.Device;
import slewsim.policy.Slot;

/**
 * One user's work in one frame.
 *
 * <p>Work is credited for time that has passed, whenever something is about to change: a motor, a slot, a task. So
 * nothing here reads the world beyond now.
 */
final class Account {
    /** Delivered bits are good to this share, so only a larger shortfall counts as a missed minimum. */
    private static final double ACCURACY = 1e-4;

    /** During a slot, a task's end is looked for at most this often a frame. It is then dated exactly. */
    private static final int LOOKS_A_FRAME = 100;

    private final Stage stage;
    private final long frame;
    private final Presence user;
    private final SeenUser truth;
    private final double cpuHz;
    private final long startNanos;
    private final long frameEndNanos;
    private final List<SlotRecord> slots = new ArrayList<>();
    private long endNanos;
    private long settledNanos;
    private long nextLookNanos = -1;
    private @Nullable Burst burst;
    private double slackBits;
    private double localBits;
    private double computingS;

    /** Opens it now, at the frame's start. */
    Account(Stage stage, long frame, Presence user, SeenUser truth, double cpuHz) {
        this.stage = stage;
        this.frame = frame;
        this.user = user;
        this.truth = truth;
        this.cpuHz = cpuHz;
        this.startNanos = stage.agenda().nowNanos();
        this.frameEndNanos = startNanos + stage.rig().frameNanos();
        this.endNanos = frameEndNanos;
        this.settledNanos = startNanos;
        this.slackBits = 1e-7 * FastMath.min(truth.backlogBits(), Double.MAX_VALUE);
    }

    /** The user as it truly was at the frame's start. */
    SeenUser truth() {
        return truth;
    }

    Channel channel() {
        return user.channel();
    }

    /** When it stops taking part: at the frame's end, unless it has left. */
    long endNanos() {
        return endNanos;
    }

    double presentS() {
        return Nanos.toSeconds(endNanos - startNanos);
    }

    /** Starts a slot, unless the user has left or has nothing to send. The air has been unused since {@code freeS}. */
    void startSlot(Slot slot, double freeS) {
        settle();
        if (!user.gone() && user.buffer().nextBits(startNanos) > 0) {
            burst = new Burst(stage, slot, user.channel(), truth, freeS);
            slackBits += 2 * burst.plannedBps() / Nanos.PER_SECOND;
            stage.listener().slotStarted(stage.agenda().nowS(), slot);
            watchTasks();
        }
    }

    void endSlot() {
        settle();
        closeBurst();
        watchTasks();
    }

    /** The user leaves now. */
    void stop() {
        settle();
        closeBurst();
        endNanos = FastMath.min(endNanos, stage.agenda().nowNanos());
    }

    /** Credits the work up to now. */
    void settle() {
        long nowNanos = FastMath.min(endNanos, stage.agenda().nowNanos());
        if (nowNanos > settledNanos) {
            double fromS = Nanos.toSeconds(settledNanos);
            settledNanos = nowNanos;
            Buffer.Work work = user.buffer()
                    .drain(new Drain(localBps(), burst, startNanos, slackBits), fromS, Nanos.toSeconds(nowNanos));
            localBits += work.localBits();
            computingS += work.untilS() - fromS;
            if (burst != null) {
                burst.carried(work.untilS(), work.sentBits());
            }
        }
    }

    /** Ends the slot if the queue is empty; otherwise arranges to look again when the next task should be finished. */
    void watchTasks() {
        double nextBits = user.buffer().nextBits(startNanos);
        if (nextBits == 0) {
            closeBurst();
            return;
        }
        long nowNanos = stage.agenda().nowNanos();
        long inNanos = Nanos.ceil(nextBits / (localBps() + (burst == null ? 0 : burst.plannedBps())));
        inNanos = FastMath.max(inNanos, burst == null ? 1 : stage.rig().frameNanos() / LOOKS_A_FRAME);
        if (inNanos < endNanos - nowNanos) {
            long lookNanos = nowNanos + inNanos;
            nextLookNanos = lookNanos;
            stage.agenda().at(lookNanos, Phase.TASK_PROGRESS, () -> {
                if (nextLookNanos == lookNanos) {
                    settle();
                    watchTasks();
                }
            });
        }
    }

    UserRecord close() {
        settle();
        Device device = user.device();
        boolean full = Double.isInfinite(truth.backlogBits());
        UserRecord record = new UserRecord(
                user.id(),
                user.channel().track().positionAt(Nanos.toSeconds(startNanos)),
                truth.link().inReach(),
                presentS(),
                truth.backlogBits(),
                cpuHz,
                localBits,
                device.computingJ(cpuHz, full ? presentS() : computingS),
                slots,
                device,
                endNanos == frameEndNanos ? FastMath.min(device.minBits(), truth.backlogBits()) * (1 - ACCURACY) : 0);
        user.endFrame(record.bits());
        return record;
    }

    private double localBps() {
        return user.device().localBits(cpuHz, 1);
    }

    private void closeBurst() {
        Burst ended = burst;
        if (ended != null) {
            burst = null;
            SlotRecord record = ended.record(frame);
            slots.add(record);
            user.buffer().slotEnded(record.endS());
            stage.listener().slotEnded(record);
        }
    }
}
