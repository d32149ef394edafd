package slewsim.model;

/**
 * A mobile device's constants. The symbols are the paper's.
 *
 * @param energyJ E, what it may spend in one frame
 * @param cyclesPerBit C
 * @param capacitance r_c: computing at f Hz draws r_c f³ watts
 * @param circuitPowerW p_c, drawn on top of the transmit power
 * @param overhead v, the bits sent for each bit of a task
 * @param maxPowerW the highest transmit power; may be infinite
 * @param maxCpuHz the highest CPU speed; may be infinite
 * @param minBits R_min, the bits that it should get in each frame
 * @param weight w, what each of its bits counts in the objective
 * @param pathLossExponent α
 * @param ricianK κ, the direct path's power over the scattered power; may be infinite
 */
public record Device(
        double energyJ,
        double cyclesPerBit,
        double capacitance,
        double circuitPowerW,
        double overhead,
        double maxPowerW,
        double maxCpuHz,
        double minBits,
        double weight,
        double pathLossExponent,
        double ricianK) {

    /** The paper's device, with slewsim's values for the constants that the paper leaves out. */
    public static final Device DEFAULT =
            new Device(10, 1000, 1e-28, 0.1, 1.1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 1, 2.8, 1);

    /** Refuses a negative or undefined constant, and a zero that would make bits free. */
    public Device {
        boolean finite = Double.isFinite(
                energyJ + cyclesPerBit + capacitance + circuitPowerW + overhead + minBits + weight + pathLossExponent);
        boolean positive = cyclesPerBit > 0 && capacitance > 0 && overhead >= 1;
        boolean signed = !(energyJ >= 0
                && circuitPowerW >= 0
                && maxPowerW >= 0
                && maxCpuHz >= 0
                && minBits >= 0
                && weight >= 0
                && pathLossExponent >= 0
                && ricianK >= 0);
        if (!finite || !positive || signed) {
            throw new IllegalArgumentException("a device's constants cannot be negative or NaN; C and r_c must be"
                    + " above 0, and v at least 1; only the two caps and the Rician factor can be infinite");
        }
    }

    /** The same device with another weight. */
    public Device withWeight(double newWeight) {
        return new Device(
                energyJ,
                cyclesPerBit,
                capacitance,
                circuitPowerW,
                overhead,
                maxPowerW,
                maxCpuHz,
                minBits,
                newWeight,
                pathLossExponent,
                ricianK);
    }

    /** The bits that it computes itself in {@code seconds} at {@code cpuHz}. */
    public double localBits(double cpuHz, double seconds) {
        return seconds * cpuHz / cyclesPerBit;
    }

    /** The joules that it spends computing for {@code seconds} at {@code cpuHz}. */
    public double computingJ(double cpuHz, double seconds) {
        return seconds * capacitance * cpuHz * cpuHz * cpuHz;
    }

    /** The joules that it spends transmitting for {@code seconds} at {@code powerW}. */
    public double sendingJ(double powerW, double seconds) {
        return seconds * (powerW + circuitPowerW);
    }
}
