package slewsim.internal.radio.fading;

import java.lang.ref.SoftReference;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Turns;
import slewsim.internal.radio.propagation.Multipath;

/** One link's small-scale fading over time. It depends on its seed alone, so it can be read at any time, in any order. */
public final class Fading {
    private final long seed;
    private final double wavelengthM;

    /** Keeping it only saves time, and a large network has more links than the heap has room for. */
    private SoftReference<Sinusoids> process = new SoftReference<>(null);

    public Fading(long seed, double wavelengthM) {
        this.seed = seed;
        this.wavelengthM = wavelengthM;
    }

    /**
     * The fade of a user who has come {@code travelledM} along its route. The paths have the phases of their lengths, and
     * each scatterer is Clarke's process, whose autocorrelation is J0(2π Δx / λ).
     */
    public Fade.Draw alongRoute(double travelledM) {
        return (link, scatterers, summed) -> {
            int sinusoids = summed ? Sinusoids.countInSumOf(scatterers) : Sinusoids.COUNT;
            Sinusoids kept = process.get();
            if (kept == null || !kept.hasSize(2 * scatterers, sinusoids)) {
                kept = new Sinusoids(2 * scatterers, sinusoids, new SplittableRandom(seed));
                process = new SoftReference<>(kept);
            }
            return new Fade.Drawn(
                    phasors(link, ray -> ray.phaseRad() / (2 * FastMath.PI) - ray.lengthM() / wavelengthM),
                    kept.at(travelledM / wavelengthM));
        };
    }

    /** The fade of one frame, which owes nothing to any other's. */
    public Fade.Draw inFrame(long frame) {
        return (link, scatterers, summed) -> {
            SplittableRandom random = new SplittableRandom(new SplittableRandom(seed + frame).nextLong());
            double[] phasors = phasors(link, ray -> random.nextDouble());
            double[] parts = new double[2 * scatterers];
            for (int n = 0; n < scatterers; n++) {
                setPolar(parts, n, Math.sqrt(-FastMath.log1p(-random.nextDouble())), random.nextDouble());
            }
            return new Fade.Drawn(phasors, parts);
        };
    }

    private static double[] phasors(Multipath link, ToDoubleFunction<Multipath.Ray> turns) {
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
