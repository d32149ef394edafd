package slewsim.internal.solver.allocation;

import slewsim.model.Device;

/** Variants of a device. */
public final class Devices {
    private Devices() {}

    /** A device with another budget for the frame, and perhaps without its radio or its CPU. */
    public static Device limited(Device device, double energyJ, boolean sends, boolean computes) {
        return new Device(
                energyJ,
                device.cyclesPerBit(),
                device.capacitance(),
                device.circuitPowerW(),
                device.overhead(),
                sends ? device.maxPowerW() : 0,
                computes ? device.maxCpuHz() : 0,
                device.minBits(),
                device.weight(),
                device.pathLossExponent(),
                device.ricianK());
    }
}
