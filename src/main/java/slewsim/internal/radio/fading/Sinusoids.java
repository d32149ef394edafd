package slewsim.internal.radio.fading;

import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Turns;

/**
 * Independent, nearly Gaussian processes of variance ½, each a sum of equal sinusoids.
 *
 * <p>Their angles of arrival are spread evenly over a quarter circle from a random offset, and their phases are
 * random. Over the draws, the autocorrelation is then exactly ½ J0 at every lag; and the process can be read at any
 * distance, in any order, so it does not depend on the frame length.
 */
final class Sinusoids {
    private static final int COUNT = 16;
    private static final double AMPLITUDE = 1 / FastMath.sqrt(COUNT);

    /** All sinusoids of the first process, then those of the second, and so on. */
    private final double[] turnsPerWavelength;

    private final double[] phases;

    /** The last answer, which each antenna asks for in turn. */
    private final double[] values;

    private double valuesAt = Double.NaN;

    Sinusoids(int processes, RandomGenerator random) {
        this.turnsPerWavelength = new double[processes * COUNT];
        this.phases = new double[processes * COUNT];
        this.values = new double[processes];
        for (int first = 0; first < phases.length; first += COUNT) {
            double offset = random.nextDouble();
            for (int n = 0; n < COUNT; n++) {
                turnsPerWavelength[first + n] = Turns.cos((n + offset) / (4 * COUNT));
                phases[first + n] = random.nextDouble();
            }
        }
    }

    /** Each process's value. The next call may overwrite them. */
    double[] at(double wavelengths) {
        if (wavelengths != valuesAt) {
            double[] cosines = cosines(wavelengths);
            for (int process = 0; process < values.length; process++) {
                double sum = 0;
                for (int n = 0; n < COUNT; n++) {
                    sum += cosines[process * COUNT + n];
                }
                values[process] = AMPLITUDE * sum;
            }
            valuesAt = wavelengths;
        }
        return values;
    }

    private double[] cosines(double wavelengths) {
        double[] cosines = new double[phases.length];
        for (int i = 0; i < cosines.length; i++) {
            cosines[i] = turnsPerWavelength[i] * wavelengths + phases[i];
        }
        Turns.toCosines(cosines);
        return cosines;
    }
}
