package slewsim.internal.solver.allocation;

import slewsim.model.Device;

/**
 * What the allocator knows of a user besides its gain.
 *
 * @param backlogBits the most bits that are of use to it in this frame; infinite for a full buffer
 * @param headroom the share of bits beyond the backlog that spare air time and energy should provide for. A link that
 *     is a little weaker than planned would otherwise leave the end of the last task for another frame.
 */
public record Demand(Device device, double backlogBits, double headroom) {
    /** With at most this budget for the frame, and perhaps without its radio or its CPU. */
    public Demand limitedTo(double mostJ, boolean sends, boolean computes) {
        return sends && computes && mostJ >= device.energyJ()
                ? this
                : with(Math.min(mostJ, device.energyJ()), sends, computes, device.minBits(), device.overhead());
    }

    /** With another minimum for the frame. */
    public Demand owed(double minBits) {
        return with(device.energyJ(), true, true, minBits, device.overhead());
    }

    /** With a radio that carries only a share of its rate, which acts as more overhead. */
    public Demand derated(double share) {
        return with(device.energyJ(), true, true, device.minBits(), device.overhead() / share);
    }

    public Demand withWeight(double weight) {
        return new Demand(device.withWeight(weight), backlogBits, headroom);
    }

    /** R_min, or the backlog if that is less. */
    public double minBits() {
        return Math.min(device.minBits(), backlogBits);
    }

    private Demand with(double energyJ, boolean sends, boolean computes, double minBits, double overhead) {
        Device other = new Device(
                energyJ,
                device.cyclesPerBit(),
                device.capacitance(),
                device.circuitPowerW(),
                overhead,
                sends ? device.maxPowerW() : 0,
                computes ? device.maxCpuHz() : 0,
                minBits,
                device.weight(),
                device.pathLossExponent(),
                device.ricianK());
        return new Demand(other, backlogBits, headroom);
    }
}
