package slewsim.internal.sim;

import java.util.Arrays;
import slewsim.internal.actuator.Motor;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.geometry.Directions;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.SeenUser;
import slewsim.internal.radio.FixedRate;
import slewsim.policy.Slot;

/**
 * A slot under way. Beside what the link carries, it works out what it would have carried with better antennas, which
 * tells where the gap to the ideal went.
 */
final class Burst {
    private final Stage stage;
    private final Slot slot;
    private final SeenUser truth;
    private final Transmission transmission;
    private final double plannedBps;
    private final double startS;
    private double endS;
    private double bits;
    private double rotationLossBits;
    private double pointingLossBits;

    /**
     * Starts it now.
     *
     * @param freeS when the slot before it ended, or else the frame began
     */
    Burst(Stage stage, Slot slot, Channel channel, SeenUser truth, double freeS) {
        this.stage = stage;
        this.slot = slot;
        this.truth = truth;
        this.transmission = channel.transmission(
                truth, stage.rig().radio().slotRate(truth.device(), slot.powerW(), slot.snrPerWatt()));
        this.plannedBps = truth.rateBps(slot.powerW(), slot.snrPerWatt());
        this.startS = stage.agenda().nowS();
        this.endS = startS;
        this.rotationLossBits = plannedBps * stage.antennas().turningS(freeS, startS);
    }

    Slot slot() {
        return slot;
    }

    double plannedBps() {
        return plannedBps;
    }

    /** The bits that the link carries in an interval since the motors last changed. */
    double capacity(double fromS, double toS) {
        return stage.receiver().bits(transmission, stage.antennas().motors(), fromS, toS);
    }

    /** The user transmitted from where it last stopped until {@code toS}, and {@code sentBits} arrived. */
    void carried(double toS, double sentBits) {
        Motor[] motors = stage.antennas().motors();
        boolean ready = true;
        boolean aimed = true;
        for (int k = 0; k < motors.length; k++) {
            ready &= motors[k].readyAtS() <= endS;
            aimed &= Directions.same(motors[k].target(), truth.aim().get(k));
        }
        double atTargets = ready
                ? sentBits
                : stage.receiver()
                        .bits(
                                transmission,
                                Arrays.stream(motors).map(Motor::target).toList(),
                                endS,
                                toS);
        double atUser = aimed ? atTargets : stage.receiver().bits(transmission, truth.aim(), endS, toS);
        rotationLossBits += atTargets - sentBits;
        pointingLossBits += atUser - atTargets;
        bits += sentBits;
        endS = toS;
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
                pointingLossBits);
    }
}
