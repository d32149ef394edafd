package slewsim.internal.sim.station;

import java.util.Arrays;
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
import slewsim.internal.sim.channel.ChannelHistory;
import slewsim.internal.sim.network.Uplink;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.internal.sim.user.ActiveUser;
import slewsim.policy.Slot;

/**
 * A slot under way. Beside what the link carries, it works out what it would have carried without interference and
 * with better antennas, which tells where the gap to the ideal went.
 */
public final class ActiveSlot {
    private final StationParts parts;
    private final Slot slot;
    private final ActiveUser user;
    private final ObservedUser truth;
    private final Transmission transmission;
    /** What would have been sent without neighbours. A planned rate would then have been higher. */
    private final Transmission undisturbed;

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
    ActiveSlot(StationParts parts, Slot slot, ChannelHistory channel, ObservedUser truth, double freeS) {
        this.parts = parts;
        this.slot = slot;
        this.user = channel.user();
        this.truth = truth;
        this.transmission = channel.transmission(
                truth.channel(), parts.hardware().radio().slotRate(truth.device(), slot.powerW(), slot.snrPerWatt()));
        double rise = plannedRise();
        this.undisturbed = rise == 1
                ? transmission
                : transmission.withRate(
                        parts.hardware().radio().slotRate(truth.device(), slot.powerW(), rise * slot.snrPerWatt()));
        this.plannedBps = truth.rateBps(slot.powerW(), slot.snrPerWatt());
        this.startS = parts.events().nowS();
        this.endS = startS;
        this.rotationLossBits = plannedBps * parts.antennas().turningS(freeS, startS);
    }

    /** By what factor the interference that was expected has lowered the γ of a planned rate. */
    private double plannedRise() {
        Uplink uplink = parts.uplink();
        if (uplink == null || !(transmission.rateBps() instanceof FixedRate)) {
            return 1;
        }
        List<Vector3D> targets =
                Arrays.stream(parts.antennas().motors()).map(Motor::target).toList();
        double expected = parts.hardware()
                .budget()
                .link(truth.positionM(), truth.device(), truth.channel().under(uplink.riseFor(user)))
                .snrPerWatt(targets);
        return expected > 0 ? truth.snrPerWatt(targets) / expected : 1;
    }

    Slot slot() {
        return slot;
    }

    double plannedBps() {
        return plannedBps;
    }

    /**
     * The rate at which to expect a task's end. Neighbours hear the user until that end is found, so with them it must
     * not be found late: the rate is then the link's best.
     */
    double expectedBps() {
        return parts.uplink() == null
                ? plannedBps
                : FastMath.max(
                        plannedBps,
                        transmission.rateBps().applyAsDouble(truth.link().aimedSnrPerWatt()));
    }

    /** The bits that the link carries in an interval since the motors last changed. */
    public double capacity(double fromS, double toS) {
        Uplink uplink = parts.uplink();
        return uplink == null ? alone(transmission, fromS, toS) : uplink.bits(transmission, fromS, toS);
    }

    private double alone(Transmission sent, double fromS, double toS) {
        return parts.receiver().bits(sent, parts.antennas().motors(), fromS, toS);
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
        Uplink uplink = parts.uplink();
        boolean disturbed =
                uplink != null && (!undisturbed.equals(transmission) || uplink.isDisturbed(transmission, endS, toS));
        double free = disturbed ? FastMath.max(sentBits, alone(undisturbed, endS, toS)) : sentBits;
        // An antenna that receives while it sweeps past the user may beat both ends of its move.
        double atEnds = ready ? free : FastMath.max(free, parts.receiver().bits(undisturbed, List.of(ends), endS, toS));
        double atUser = aimed ? atEnds : parts.receiver().bits(undisturbed, truth.aim(), endS, toS);
        interferenceLossBits += free - sentBits;
        rotationLossBits += atEnds - free;
        pointingLossBits += atUser - atEnds;
        if (uplink != null) {
            uplink.served(user, transmission, endS, toS);
        }
        if (parts.measuresSnr()) {
            Transmission probe = transmission.withRate(snrPerWatt -> slot.powerW() * snrPerWatt);
            double withoutInterference = alone(probe, endS, toS);
            snrSeconds += withoutInterference;
            sinrSeconds += uplink == null ? withoutInterference : uplink.bits(probe, endS, toS);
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
                parts.measuresSnr() ? snrSeconds / (endS - startS) : Double.NaN,
                parts.measuresSnr() ? sinrSeconds / (endS - startS) : Double.NaN);
    }
}
