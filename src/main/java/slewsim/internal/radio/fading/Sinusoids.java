package slewsim.internal.radio.fading;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import slewsim.internal.numeric.Turns;

/**
 * Independent, nearly Gaussian processes of variance ½, each a sum of equal sinusoids.
 *
 * <p>Their angles of arrival are spread evenly over a quarter circle from a random offset, and their phases are
 * random. Over the draws, the autocorrelation is then exactly ½ J0 at every lag; and the process can be read at any
 * distance, in any order, so it does not depend on the frame length.
 */
final class Sinusoids {
    /** The sinusoids in a process. A Rayleigh power made of two processes has a variance of 1 − 3 / (4 COUNT). */
    private static final int COUNT = 16;

    /** The cosines of evenly spread angles of arrival, for {@link #pairs}. */
    private static final double[] ARRIVALS = IntStream.range(0, 2048)
            .mapToDouble(i -> Turns.cos((i + 0.5) / 8192))
            .toArray();

    /** The first sinusoid of every process, then the second, and so on. */
    private final double[] turnsPerWavelength;

    private final double[] phases;

    Sinusoids(int processes, SplittableRandom random) {
        this.turnsPerWavelength = new double[processes * COUNT];
        this.phases = new double[processes * COUNT];
        double step = 0.25 / COUNT;
        for (int process = 0; process < processes; process++) {
            double offset = random.nextDouble();
            for (int n = 0; n < COUNT; n++) {
                turnsPerWavelength[n * processes + process] = (n + offset) * step;
                phases[n * processes + process] = random.nextDouble();
            }
        }
        for (int i = 0; i < phases.length; i++) {
            turnsPerWavelength[i] = Turns.roughCos(turnsPerWavelength[i]);
        }
    }

    /** The values of processes of only two sinusoids, for rays, which are many. They are drawn as they are read, and take no memory. */
    static double[] pairs(int processes, SplittableRandom random, double wavelengths) {
        double[] values = new double[processes];
        for (int i = 0; i < processes; i++) {
            // Ten bits for the offset, and 27 for each phase.
            long bits = random.nextLong();
            int offset = (int) bits & 1023;
            double first = ARRIVALS[offset] * wavelengths + (bits >>> 37) * 0x1p-27;
            double second = ARRIVALS[1024 + offset] * wavelengths + (bits << 27 >>> 37) * 0x1p-27;
            values[i] = Math.sqrt(0.5) * (Turns.roughCos(first) + Turns.roughCos(second));
        }
        return values;
    }

    int processes() {
        return phases.length / COUNT;
    }

    /** Each process's value. */
    double[] at(double wavelengths) {
        double[] cosines = new double[phases.length];
        double amplitude = 1 / Math.sqrt(COUNT);
        for (int i = 0; i < cosines.length; i++) {
            cosines[i] = amplitude * Turns.roughCos(turnsPerWavelength[i] * wavelengths + phases[i]);
        }
        int processes = processes();
        for (int i = cosines.length - 1; i >= processes; i--) {
            cosines[i - processes] += cosines[i];
        }
        return Arrays.copyOf(cosines, processes);
    }
}
