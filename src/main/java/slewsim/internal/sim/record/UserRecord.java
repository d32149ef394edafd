package slewsim.internal.sim.record;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.model.Device;

/**
 * What one user did and got in one frame.
 *
 * @param station the id of the one that served it; empty while a handover interrupts its service
 * @param positionM where it truly was at the frame's start, in world axes
 * @param inReach whether some antenna could then bring it within the half-power width of its beam
 * @param link its line of sight and shadowing then
 * @param receivedShare the share of its transmit power that the array would then have received, if aimed at it
 * @param presentS how much of the frame it stayed for
 * @param backlogBits what it had waiting at the frame's start; infinite for a full buffer
 * @param computingJ what its CPU spent
 * @param owedBits fewer bits than this miss its minimum; 0 if it left early
 * @param batteryJ what it had left at the frame's start; may be infinite
 */
public record UserRecord(
        String id,
        String station,
        Vector3D positionM,
        boolean inReach,
        LinkState link,
        double receivedShare,
        double presentS,
        double backlogBits,
        double cpuHz,
        double localBits,
        double computingJ,
        List<SlotRecord> slots,
        Device device,
        double owedBits,
        double batteryJ) {

    public UserRecord {
        slots = List.copyOf(slots);
    }

    public double bits() {
        return localBits + offloadedBits();
    }

    public double offloadedBits() {
        return sum(SlotRecord::bits);
    }

    /** How long it transmitted. */
    public double slotS() {
        return sum(slot -> slot.endS() - slot.startS());
    }

    /** Its mean transmit power meanwhile. */
    public double powerW() {
        if (slots.size() == 1) {
            return slots.get(0).powerW();
        }
        return slotS() == 0 ? 0 : sum(slot -> slot.powerW() * (slot.endS() - slot.startS())) / slotS();
    }

    /** Its received SNR, linear, averaged over the time that it transmitted; NaN if it did not. */
    public double meanSnr() {
        return meanOnAir(SlotRecord::meanSnr);
    }

    /** As {@link #meanSnr}, with interference. */
    public double meanSinr() {
        return meanOnAir(SlotRecord::meanSinr);
    }

    public double energyJ() {
        return computingJ + device.sendingJ(powerW(), slotS());
    }

    public boolean missedMinimum() {
        return bits() < owedBits;
    }

    public double outageS() {
        return sum(SlotRecord::outageS);
    }

    /** Its slots' {@link SlotRecord#interferenceLossBits}, as far as its backlog had use for them. */
    public double interferenceLossBits() {
        return Math.min(sum(SlotRecord::interferenceLossBits), unmetBits());
    }

    /** Its slots' {@link SlotRecord#rotationLossBits}, as far as its backlog had use for them. */
    public double rotationLossBits() {
        return Math.min(sum(SlotRecord::rotationLossBits), unmetBits() - interferenceLossBits());
    }

    /** Its slots' {@link SlotRecord#pointingLossBits}, as far as its backlog had use for them. */
    public double pointingLossBits() {
        return Math.min(sum(SlotRecord::pointingLossBits), unmetBits() - interferenceLossBits() - rotationLossBits());
    }

    private double meanOnAir(ToDoubleFunction<SlotRecord> mean) {
        return sum(slot -> slot.endS() > slot.startS() ? mean.applyAsDouble(slot) * (slot.endS() - slot.startS()) : 0)
                / slotS();
    }

    private double unmetBits() {
        return Math.max(0, backlogBits - bits());
    }

    private double sum(ToDoubleFunction<SlotRecord> part) {
        return FrameRecord.sum(slots, part);
    }
}
