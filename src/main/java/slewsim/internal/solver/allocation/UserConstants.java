package slewsim.internal.solver.allocation;

import org.hipparchus.util.FastMath;
import slewsim.internal.radio.Radio;
import slewsim.model.Device;

/**
 * One user's constants in a frame, worked out once for the many allocations of a pointing search.
 *
 * @param bitsPerNat b = B / (v ln 2)
 * @param soloCpuHz the CPU speed when all energy goes to computing
 */
public record UserConstants(
        Device device, double backlogBits, double frameS, double bitsPerNat, double maxSnr, double soloCpuHz) {
    /** Shorter slots, as a share of the frame, are dropped. */
    static final double SHORTEST_SLOT = 1e-6;

    public static UserConstants of(Demand demand, Radio radio, double frameS) {
        Device device = demand.device();
        double soloCpuHz = cpuHzFor(device, frameS, device.energyJ());
        return new UserConstants(
                device, demand.backlogBits(), frameS, radio.bitsPerNat(device), radio.maxSnr(), soloCpuHz);
    }

    /** The highest CPU speed that {@code energyJ} sustains for the frame. */
    public double cpuHzFor(double energyJ) {
        return cpuHzFor(device, frameS, energyJ);
    }

    /** The CPU speed at which one more bit costs {@code joulesPerBit}, within the cap. */
    public double cpuHzAt(double joulesPerBit) {
        return FastMath.min(
                device.maxCpuHz(), FastMath.sqrt(joulesPerBit / (3 * device.capacitance() * device.cyclesPerBit())));
    }

    double localBits(double cpuHz) {
        return device.localBits(cpuHz, frameS);
    }

    double computingJ(double cpuHz) {
        return device.computingJ(cpuHz, frameS);
    }

    /** R_min, or the backlog if that is less. */
    double minBits() {
        return FastMath.min(device.minBits(), backlogBits);
    }

    double shortestSlotS() {
        return SHORTEST_SLOT * frameS;
    }

    private static double cpuHzFor(Device device, double frameS, double energyJ) {
        return FastMath.min(
                device.maxCpuHz(), FastMath.cbrt(FastMath.max(0, energyJ) / (frameS * device.capacitance())));
    }
}
