package slewsim.internal.solver.allocation;

import slewsim.model.Device;

/** Variants of a device. */
public final class Devices {
    private Devices() {}

    /** A device with another budget for the frame, and perhaps without its radio or its CPU. */
    public static Device limited(Device device, double energyJ, boolean sends, boolean computes) {
        return with(
                device,
                energyJ,
                sends ? device.maxPowerW() : 0,
                computes ? device.maxCpuHz() : 0,
                device.minBits(),
                device.overhead());
    }

    /** A device with another minimum for the frame. */
    public static Device owed(Device device, double minBits) {
        return with(device, device.energyJ(), device.maxPowerW(), device.maxCpuHz(), minBits, device.overhead());
    }

    /** A device whose radio carries only a share of its rate. */
    public static Device derated(Device device, double share) {
        return with(
                device,
                device.energyJ(),
                device.maxPowerW(),
                device.maxCpuHz(),
                device.minBits(),
                device.overhead() / share);
    }

    private static Device with(
            Device device, double energyJ, double maxPowerW, double maxCpuHz, double minBits, double overhead) {
        return new Device(
                energyJ,
                device.cyclesPerBit(),
                device.capacitance(),
                device.circuitPowerW(),
                overhead,
                maxPowerW,
                maxCpuHz,
                minBits,
                device.weight(),
                device.pathLossExponent(),
                device.ricianK());
    }
}
