package slewsim.internal.sim.station;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.actuator.Motor;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.ObservedUser;
import slewsim.internal.radio.FixedRate;
import slewsim.internal.radio.link.Link;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.policy.Slot;

/**
 * A slot under way. Beside what the link carries, it works out what it would have carried with better antennas, which
 * tells where the gap to the ideal went.
 */
public final class ActiveSlot {
    private final StationParts parts;
    private final Slot slot;
    private final ObservedUser truth;
    private final Transmission transmission;
    private final double plannedBps;
    private final double startS;
    private double endS;
    private double bits;
    private double rotationLossBits;
    private double pointingLossBits;
    private double snrSeconds;

    /**
     * Starts it now.
     *
     * @param freeS when the slot before it ended, or else the frame began
     */
    ActiveSlot(StationParts parts, Slot slot, ChannelHistory channel, ObservedUser truth, double freeS) {
        this.parts = parts;
        this.slot = slot;
        this.truth = truth;
        this.transmission = channel.transmission(
                truth, parts.hardware().radio().slotRate(truth.device(), slot.powerW(), slot.snrPerWatt()));
        this.plannedBps = truth.rateBps(slot.powerW(), slot.snrPerWatt());
        this.startS = parts.events().nowS();
        this.endS = startS;
        this.rotationLossBits = plannedBps * parts.antennas().turningS(freeS, startS);
    }

    Slot slot() {
        return slot;
    }

    double plannedBps() {
        return plannedBps;
    }

    /** The bits that the link carries in an interval since the motors last changed. */
    public double capacity(double fromS, double toS) {
        return parts.receiver().bits(transmission, parts.antennas().motors(), fromS, toS);
    }

    /** The user transmitted from where it last stopped until {@code toS}, and {@code sentBits} arrived. */
    void carried(double toS, double sentBits) {
        Motor[] motors = parts.antennas().motors();
        boolean ready = true;
        boolean aimed = true;
        Vector3D[] ends = new Vector3D[motors.length];
        for (int k = 0; k < motors.length; k++) {
            boolean rests = motors[k].readyAtS() <= endS;
            ends[k] = rests ? motors[k].target() : betterEnd(k, motors[k]);
            ready &= rests;
            aimed &= Directions.same(ends[k], truth.aim().get(k));
        }
        // An antenna that receives while it sweeps past the user may beat both ends of its move.
        double atEnds = ready
                ? sentBits
                : FastMath.max(sentBits, parts.receiver().bits(transmission, List.of(ends), endS, toS));
        double atUser = aimed ? atEnds : parts.receiver().bits(transmission, truth.aim(), endS, toS);
        rotationLossBits += atEnds - sentBits;
        pointingLossBits += atUser - atEnds;
        if (parts.measuresSnr()) {
            Transmission probe = transmission.withRate(snrPerWatt -> slot.powerW() * snrPerWatt);
            snrSeconds += parts.receiver().bits(probe, motors, endS, toS);
        }
        bits += sentBits;
        endS = toS;
    }

    /** If turning took no time, a late antenna would have arrived, and one that left early would still be there. */
    private Vector3D betterEnd(int antenna, Motor motor) {
        Orientation origin = motor.orientationAt(motor.commandedAtS());
        Link link = truth.link();
        boolean leaving = link.snrPerWatt(antenna, origin) > link.snrPerWatt(antenna, motor.orientationAtRest());
        return leaving ? origin.boresight() : motor.target();
    }

    SlotRecord record(long frame) {
        boolean fixed = transmission.rateBps() instanceof FixedRate && plannedBps > 0;
        double outageS = fixed ? endS - startS - bits / plannedBps : 0;
        return new SlotRecord(
                frame,
                slot.user(),
                startS,
                endS,
                slot.powerW(),
                slot.lengthS() * plannedBps,
                bits,
                outageS * Nanos.PER_SECOND < 1 ? 0 : outageS,
                rotationLossBits,
                pointingLossBits,
                parts.measuresSnr() ? snrSeconds / (endS - startS) : Double.NaN);
    }
}
