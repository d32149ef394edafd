package slewsim.internal.sim.station;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.Motor;
import slewsim.internal.delivery.Burst;
import slewsim.internal.delivery.Receiver;
import slewsim.internal.delivery.Reception;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.ObservedUser;
import slewsim.internal.radio.FixedRate;
import slewsim.internal.radio.Radio;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.internal.sim.user.ActiveUser;
import slewsim.internal.sim.user.Processing;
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
    ActiveSlot(Station.Parts parts, Slot slot, ActiveUser user, ObservedUser truth, Burst sent, double freeS) {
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
                sent, rateBps, undisturbedBps, parts.listener().hearsLosses());
        this.plannedBps = truth.plannedBps(slot);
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

    Burst burst() {
        return stream.burst();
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

    /** Lets the device work for an interval since the motors last changed, and counts what its radio carried. */
    void serve(Processing processing, double fromS, double toS) {
        Reception reception = parts.receiver().receive(stream, fromS, toS);
        Processing.Sent sent = processing.serve(reception::bits, fromS, toS);
        Reception.Totals totals = reception.totalsUntil(sent.untilS());
        double undisturbed = Math.max(totals.bits(), totals.undisturbedBits());
        // An antenna that receives while it sweeps past the user may beat both ends of its move.
        double unturned = Math.max(undisturbed, totals.unturnedBits());
        interferenceLossBits += undisturbed - totals.bits();
        rotationLossBits += unturned - undisturbed;
        pointingLossBits += totals.aimedBits() - unturned;
        snrSeconds += totals.snrSeconds();
        sinrSeconds += totals.sinrSeconds();
        parts.receiver().served(user, totals.residual());
        bits += sent.bits();
        endS = sent.untilS();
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
