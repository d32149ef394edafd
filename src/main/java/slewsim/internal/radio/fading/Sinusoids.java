package slewsim.internal.radio.fading;

import java.util.Arrays;
import java.util.SplittableRandom;
import slewsim.internal.numeric.Turns;

/**
 * Independent, nearly Gaussian processes of variance ½, each a sum of equal sinusoids.
 *
 * <p>Their angles of arrival are spread evenly over a quarter circle from a random offset, and their phases are
 * random. Over the draws, the autocorrelation is then exactly ½ J0 at every lag; and the process can be read at any
 * distance, in any order, so it does not depend on the frame length.
 */
final class Sinusoids {
    private final int count;

    /** The first sinusoid of every process, then the second, and so on. */
    private final double[] turnsPerWavelength;

    private final double[] phases;

    /** With {@code count} sinusoids in each process. A Rayleigh power made of two has a variance of 1 − 3 / (4 count). */
    Sinusoids(int processes, int count, SplittableRandom random) {
        this.count = count;
        this.turnsPerWavelength = new double[processes * count];
        this.phases = new double[processes * count];
        double step = 0.25 / count;
        for (int process = 0; process < processes; process++) {
            double offset = random.nextDouble();
            for (int n = 0; n < count; n++) {
                turnsPerWavelength[n * processes + process] = (n + offset) * step;
                phases[n * processes + process] = random.nextDouble();
            }
        }
        for (int i = 0; i < phases.length; i++) {
            turnsPerWavelength[i] = Turns.roughCos(turnsPerWavelength[i]);
        }
    }

    boolean hasSize(int processes, int each) {
        return count == each && phases.length == processes * each;
    }

    /** Each process's value. */
    double[] at(double wavelengths) {
        double[] cosines = new double[phases.length];
        double amplitude = 1 / Math.sqrt(count);
        for (int i = 0; i < cosines.length; i++) {
            cosines[i] = amplitude * Turns.roughCos(turnsPerWavelength[i] * wavelengths + phases[i]);
        }
        int processes = phases.length / count;
        for (int i = cosines.length - 1; i >= processes; i--) {
            cosines[i - processes] += cosines[i];
        }
        return Arrays.copyOf(cosines, processes);
    }
}
