package slewsim.internal.radio.fading;

import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Turns;

/**
 * A nearly Gaussian process of variance ½, as a sum of equal sinusoids.
 *
 * <p>Their angles of arrival are spread evenly over a quarter circle from a random offset, and their phases are
 * random. Over the draws, the autocorrelation is then exactly ½ J0 at every lag; and the process can be read at any
 * distance, in any order, so it does not depend on the frame length.
 */
final class Sinusoids {
    private static final int COUNT = 16;
    private static final double AMPLITUDE = 1 / FastMath.sqrt(COUNT);

    private final double[] turnsPerWavelength = new double[COUNT];
    private final double[] phases = new double[COUNT];

    Sinusoids(RandomGenerator random) {
        double offset = random.nextDouble();
        for (int n = 0; n < COUNT; n++) {
            turnsPerWavelength[n] = Turns.cos((n + offset) / (4 * COUNT));
            phases[n] = random.nextDouble();
        }
    }

    double at(double wavelengths) {
        double sum = 0;
        for (int n = 0; n < COUNT; n++) {
            sum += Turns.cos(turnsPerWavelength[n] * wavelengths + phases[n]);
        }
        return AMPLITUDE * sum;
    }
}
