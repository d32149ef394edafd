package slewsim.internal.radio.fading;

import java.lang.ref.WeakReference;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import slewsim.internal.numeric.Logarithm;
import slewsim.internal.numeric.Turns;
import slewsim.internal.radio.propagation.Multipath;

/** One link's small-scale fading over time. It depends on its seed alone, so it can be read at any time, in any order. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public final class Fading {

    /** The steps of Roberts' sequence, which fills the unit square evenly. */
    private static final double AZIMUTH_STEP = 0.7548776662466927;

    private static final double ELEVATION_STEP = 0.5698402909980532;

    /** Equally likely values of a standard normal variable. Their number is a power of two. */
    private static final double[] NORMAL = IntStream.range(0, 256)
            .mapToDouble(i -> Math.sqrt(2) * Erf.erfInv((i + 0.5) / 128 - 1))
            .toArray();

    /** How small-scale fading changes over time. */
    public enum FadingModel {
        /** No fading: |g|² = 1. */
        NONE,
        /** It follows the distance that the user has travelled, and is held for each frame. */
        QUASI_STATIC,
        /** It follows the distance that the user has travelled, within the frame too. */
        DOPPLER,
        /** The scattered part is drawn anew for each frame. */
        IID
    }

    /** The random parts of a link at one instant. A link draws those that it has. */
    public interface Draw {
        /** Each path's phase at the array's centre, as in {@link Fade.Drawn}. */
        double[] phasors(Multipath link);

        /** An independent CN(0, 1) for each antenna, as in {@link Fade.Drawn}. */
        double[] scatterers(int antennas);

        /** So many scattered rays. */
        Rays rays(int count);
    }

    /**
     * Scattered rays.
     *
     * @param real the real part of each one's CN(0, 1), and {@code imaginary} the other
     * @param azimuths standard normal offsets, of which any few neighbours cover the distribution evenly
     * @param elevations likewise
     */
    public record Rays(double[] real, double[] imaginary, double[] azimuths, double[] elevations) {
        static Rays of(double[] amplitudes, SplittableRandom random) {
            int count = amplitudes.length / 2;
            double[][] parts = new double[2][count];
            for (int i = 0; i < 2 * count; i++) {
                parts[i % 2][i / 2] = amplitudes[i];
            }
            return new Rays(
                    parts[0], parts[1], offsets(count, AZIMUTH_STEP, random), offsets(count, ELEVATION_STEP, random));
        }
    }

    private final long seed;
    private final double wavelengthM;

    /** Keeping it only saves time, and a large network has more links than the heap has room for. */
    private WeakReference<Sinusoids> process = new WeakReference<>(null);

    public Fading(long seed, double wavelengthM) {
        this.seed = seed;
        this.wavelengthM = wavelengthM;
    }

    /**
     * For a user who has come {@code travelledM} along its route. The paths have the phases of their lengths, and the scatter
     * is Clarke's, whose autocorrelation is J0(2π Δx / λ).
     */
    public Draw alongRoute(double travelledM) {
        double wavelengths = travelledM / wavelengthM;
        return new Draw() {
            @Override
            public double[] phasors(Multipath link) {
                return phasorsOf(link, ray -> ray.phaseRad() / (2 * Math.PI) - ray.lengthM() / wavelengthM);
            }

            @Override
            public double[] scatterers(int antennas) {
                return process(antennas).at(wavelengths);
            }

            @Override
            public Rays rays(int count) {
                return Rays.of(
                        Sinusoids.pairs(2 * count, new SplittableRandom(seed), wavelengths),
                        new SplittableRandom(~seed));
            }
        };
    }

    /** For one frame, which owes nothing to any other. Use it once. */
    public Draw inFrame(long frame) {
        SplittableRandom random = new SplittableRandom(new SplittableRandom(seed + frame).nextLong());
        return new Draw() {
            @Override
            public double[] phasors(Multipath link) {
                return phasorsOf(link, ray -> random.nextDouble());
            }

            @Override
            public double[] scatterers(int antennas) {
                double[] parts = new double[2 * antennas];
                for (int k = 0; k < antennas; k++) {
                    setPolar(parts, k, Math.sqrt(-Logarithm.of(1 - random.nextDouble())), random.nextDouble());
                }
                return parts;
            }

            @Override
            public Rays rays(int count) {
                return Rays.of(scatterers(count), random);
            }
        };
    }

    private Sinusoids process(int antennas) {
        Sinusoids kept = process.get();
        if (kept == null || kept.processes() != 2 * antennas) {
            kept = new Sinusoids(2 * antennas, new SplittableRandom(seed));
            process = new WeakReference<>(kept);
        }
        return kept;
    }

    private static double[] offsets(int count, double step, SplittableRandom random) {
        double[] offsets = new double[count];
        double first = random.nextDouble();
        for (int i = 0; i < count; i++) {
            offsets[i] = NORMAL[(int) ((first + i * step) * NORMAL.length) & (NORMAL.length - 1)];
        }
        return offsets;
    }

    private static double[] phasorsOf(Multipath link, ToDoubleFunction<Multipath.Ray> turns) {
        double[] parts = new double[2 * link.rays().size()];
        for (int p = 0; 2 * p < parts.length; p++) {
            setPolar(parts, p, 1, turns.applyAsDouble(link.rays().get(p)));
        }
        return parts;
    }

    private static void setPolar(double[] parts, int index, double size, double turns) {
        parts[2 * index] = size * Turns.cos(turns);
        parts[2 * index + 1] = size * Turns.sin(turns);
    }
}
