package slewsim.internal.sim.station;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.Motor;
import slewsim.internal.delivery.Burst;
import slewsim.internal.delivery.OwnSlot;
import slewsim.internal.delivery.Receiver;
import slewsim.internal.delivery.Reception;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.ObservedUser;
import slewsim.internal.radio.FixedRate;
import slewsim.internal.radio.Radio;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.internal.sim.user.ActiveUser;
import slewsim.policy.Slot;

/**
 * A slot under way. Beside what the link carries, it works out what it would have carried without interference and
 * with better antennas, which tells where the gap to the ideal went.
 */
final class ActiveSlot {
    private final Station.Parts parts;
    private final Slot slot;
    private final ActiveUser user;
    private final ObservedUser truth;
    private final Receiver.Stream stream;
    private final double plannedBps;
    private final double startS;
    private double endS;
    private double bits;
    private double interferenceLossBits;
    private double rotationLossBits;
    private double pointingLossBits;
    private double snrSeconds;
    private double sinrSeconds;

    /**
     * Starts it now.
     *
     * @param freeS when the slot before it ended, or else the frame began
     */
    ActiveSlot(Station.Parts parts, Slot slot, ActiveUser user, ObservedUser truth, OwnSlot sent, double freeS) {
        this.parts = parts;
        this.slot = slot;
        this.user = user;
        this.truth = truth;
        Radio radio = parts.hardware().radio();
        DoubleUnaryOperator rateBps = radio.slotRate(truth.device(), slot.powerW(), slot.snrPerWatt());
        DoubleUnaryOperator undisturbedBps =
                rateBps instanceof FixedRate && parts.receiver().hasNeighbours()
                        ? radio.slotRate(truth.device(), slot.powerW(), plannedRise() * slot.snrPerWatt())
                        : rateBps;
        this.stream = new Receiver.Stream(
                sent, rateBps, undisturbedBps, !parts.listener().equals(Listener.NOBODY));
        this.plannedBps = truth.rateBps(slot.powerW(), slot.snrPerWatt());
        this.startS = parts.events().nowS();
        this.endS = startS;
        this.rotationLossBits = plannedBps * parts.antennas().turningS(freeS, startS);
    }

    /** By what factor the interference that was expected has lowered the γ of a planned rate. */
    private double plannedRise() {

        List<Vector3D> targets =
                Arrays.stream(parts.antennas().motors()).map(Motor::target).toList();
        double expected = parts.hardware()
                .receiveArray()
                .link(
                        truth.positionM(),
                        truth.device(),
                        truth.channel().under(parts.receiver().riseFor(user)))
                .snrPerWatt(targets);
        return expected > 0 ? truth.snrPerWatt(targets) / expected : 1;
    }

    Slot slot() {
        return slot;
    }

    Burst burst() {
        return stream.slot().burst();
    }

    double plannedBps() {
        return plannedBps;
    }

    /**
     * The rate at which to expect a task's end. Others hear the user until that end is found, so with them it must
     * not be found late: the rate is then the link's best.
     */
    double expectedBps() {
        return parts.receiver().overhears()
                ? Math.max(
                        plannedBps, stream.rateBps().applyAsDouble(truth.link().aimedSnrPerWatt()))
                : plannedBps;
    }

    /** What the link carries in an interval since the motors last changed. */
    Reception receive(double fromS, double toS) {
        return parts.receiver().receive(stream, fromS, toS);
    }

    /** The user transmitted from where it last stopped until {@code toS}, and {@code sentBits} of a reception arrived. */
    void carried(Reception reception, double toS, double sentBits) {
        Reception.Totals totals = reception.totalsUntil(toS);
        double undisturbed = Math.max(totals.bits(), totals.undisturbedBits());
        // An antenna that receives while it sweeps past the user may beat both ends of its move.
        double unturned = Math.max(undisturbed, totals.unturnedBits());
        interferenceLossBits += undisturbed - totals.bits();
        rotationLossBits += unturned - undisturbed;
        pointingLossBits += totals.aimedBits() - unturned;
        snrSeconds += totals.snrSeconds();
        sinrSeconds += totals.sinrSeconds();
        parts.receiver().served(user, totals.residual());
        bits += sentBits;
        endS = toS;
    }

    SlotRecord record(long frame) {
        boolean fixed = stream.rateBps() instanceof FixedRate && plannedBps > 0;
        double outageS = fixed ? endS - startS - bits / plannedBps : 0;
        return new SlotRecord(
                frame,
                parts.id(),
                slot.user(),
                startS,
                endS,
                slot.powerW(),
                slot.lengthS() * plannedBps,
                bits,
                outageS * Nanos.PER_SECOND < 1 ? 0 : outageS,
                interferenceLossBits,
                rotationLossBits,
                pointingLossBits,
                slot.powerW() * snrSeconds / (endS - startS),
                slot.powerW() * sinrSeconds / (endS - startS));
    }
}
