package slewsim.internal.solver.allocation;

import org.hipparchus.util.FastMath;
import slewsim.internal.radio.Radio;
import slewsim.model.Device;
import slewsim.model.Share;

/**
 * One user's constants in a frame, worked out once for the many allocations of a pointing search.
 *
 * @param bitsPerNat b = B / (v ln 2)
 * @param solo its share when all energy goes to computing
 * @param soloJoulesPerBit what the last bit of that share costs; infinite if the CPU's cap leaves energy over
 */
public record UserConstants(
        Device device,
        double backlogBits,
        double frameS,
        double bitsPerNat,
        double maxSnr,
        Share solo,
        double soloJoulesPerBit) {
    /** Shorter slots, as a share of the frame, are dropped. */
    static final double SHORTEST_SLOT = 1e-6;

    public static UserConstants of(Demand demand, Radio radio, double frameS) {
        Device device = demand.device();
        double soloCpuHz = cpuHzFor(device, frameS, device.energyJ());
        Share solo = new Share(0, 0, soloCpuHz, device.localBits(soloCpuHz, frameS));
        double soloJoulesPerBit = device.computingJ(device.maxCpuHz(), frameS) < device.energyJ()
                ? Double.POSITIVE_INFINITY
                : 3 * device.capacitance() * device.cyclesPerBit() * soloCpuHz * soloCpuHz;
        return new UserConstants(
                device, demand.backlogBits(), frameS, radio.bitsPerNat(device), radio.maxSnr(), solo, soloJoulesPerBit);
    }

    /** The CPU speed when all energy goes to computing. */
    public double soloCpuHz() {
        return solo.cpuHz();
    }

    /** The highest CPU speed that {@code energyJ} sustains for the frame. */
    public double cpuHzFor(double energyJ) {
        return cpuHzFor(device, frameS, energyJ);
    }

    /** The CPU speed at which one more bit costs {@code joulesPerBit}, within the cap. */
    public double cpuHzAt(double joulesPerBit) {
        return Math.min(
                device.maxCpuHz(), Math.sqrt(joulesPerBit / (3 * device.capacitance() * device.cyclesPerBit())));
    }

    double localBits(double cpuHz) {
        return device.localBits(cpuHz, frameS);
    }

    double computingJ(double cpuHz) {
        return device.computingJ(cpuHz, frameS);
    }

    /** R_min, or the backlog if that is less. */
    double minBits() {
        return Math.min(device.minBits(), backlogBits);
    }

    double shortestSlotS() {
        return SHORTEST_SLOT * frameS;
    }

    private static double cpuHzFor(Device device, double frameS, double energyJ) {
        return Math.min(device.maxCpuHz(), FastMath.cbrt(Math.max(0, energyJ) / (frameS * device.capacitance())));
    }
}
