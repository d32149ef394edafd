package slewsim.internal.radio.fading;

import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Turns;

/** The scattered parts of an array's fading coefficients: for each antenna an independent s, of unit mean power. */
@FunctionalInterface
interface RayleighProcess {
    /** After some wavelengths travelled: the real and the imaginary part for each antenna in turn. The next call may overwrite them. */
    double[] at(double wavelengths);

    /** One draw of CN(0, 1) for each antenna, the same wherever the user goes. */
    static RayleighProcess drawn(int antennas, RandomGenerator random) {
        double[] parts = new double[2 * antennas];
        for (int k = 0; k < antennas; k++) {
            double size = FastMath.sqrt(-FastMath.log1p(-random.nextDouble()));
            double phase = random.nextDouble();
            parts[2 * k] = size * Turns.cos(phase);
            parts[2 * k + 1] = size * Turns.sin(phase);
        }
        return wavelengths -> parts;
    }

    /** Clarke's process, whose autocorrelation is J0(2π Δx / λ). */
    static RayleighProcess clarke(int antennas, RandomGenerator random) {
        return new Sinusoids(2 * antennas, random)::at;
    }
}
