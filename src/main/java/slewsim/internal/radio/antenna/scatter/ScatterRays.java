package slewsim.internal.radio.antenna.scatter;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.antenna.RadiationPattern;
import slewsim.internal.radio.antenna.ScatterGain;

/**
 * A grid of rays that stands for a link's scatter. With an independent amplitude on each, the antennas k and l get the
 * covariance E[√(G_k G_l) e^(j2π (w_k − w_l)·q / λ)], and an antenna that turns meets other scatterers.
 *
 * <p>The grid is as fine as the pattern's mean needs, and finer by what the phases across the array need. An array so wide
 * that this would take too many rays gets their phases from random places in their cells, so that no two antennas fade
 * together by an alias of the grid.
 */
public final class ScatterRays {
    /** The most rays that the array's width may ask for. */
    private static final int MOST_FOR_APERTURE = 512;

    /** The most nodes on one axis for a pattern whose mean is known in another way. */
    private static final int MOST_FOR_PATTERN = 64;

    /** The share of the mean that all rays carry alike, so that it has a direction where the grid misses the beam. */
    private static final double EVEN_SHARE = 1e-3;

    /** Offsets within a cell, from −½ to ½. */
    private static final double[] OFFSETS =
            new SplittableRandom(1).doubles(4 * MOST_FOR_APERTURE, -0.5, 0.5).toArray();

    /** The nodes that one axis needs for the pattern, and the angle that they span. */
    record Axis(int nodes, double spanRad) {
        /** For a pattern that has no accurate rule. */
        static Axis resolving(double spanRad, double featureRad) {
            return new Axis((int) Math.min(MOST_FOR_PATTERN, Math.ceil(spanRad / (2 * featureRad))), spanRad);
        }

        /** A quarter of a cycle over the span leaves the antennas correlated to 98%. */
        double moreFor(double apertureWavelengths) {
            return Math.max(0, spanRad * apertureWavelengths - 0.25);
        }
    }

    private final ScatterGain scatter;
    private final ProductQuadrature grid;
    private final boolean accurate;
    private final double apertureWavelengths;
    private final double azimuthCellRad;
    private final double elevationCellRad;

    /**
     * Lays the grid out.
     *
     * @param grids makes one of so many azimuths and elevations
     * @param accurate whether its sum is Ḡ away from the pattern's poles
     */
    ScatterRays(
            ScatterGain scatter,
            Axis azimuth,
            Axis elevation,
            double apertureWavelengths,
            BiFunction<Integer, Integer, ProductQuadrature> grids,
            boolean accurate) {
        double resolved = apertureWavelengths;
        double most = Math.max(MOST_FOR_APERTURE, 2.0 * azimuth.nodes() * elevation.nodes());
        while ((azimuth.nodes() + azimuth.moreFor(resolved)) * (elevation.nodes() + elevation.moreFor(resolved))
                > most) {
            resolved *= 0.9;
        }
        int azimuths = azimuth.nodes() + (int) Math.ceil(azimuth.moreFor(resolved));
        int elevations = elevation.nodes() + (int) Math.ceil(elevation.moreFor(resolved));
        this.scatter = scatter;
        this.grid = grids.apply(azimuths, elevations);
        this.accurate = accurate;
        this.apertureWavelengths = apertureWavelengths;
        this.azimuthCellRad = resolved < apertureWavelengths ? azimuth.spanRad() / azimuths : 0;
        this.elevationCellRad = resolved < apertureWavelengths ? elevation.spanRad() / elevations : 0;
    }

    /** Scatter that arrives evenly from the whole sphere. */
    public static ScatterGain isotropic(RadiationPattern pattern) {
        return new Isotropic(pattern);
    }

    public int size() {
        return grid.size();
    }

    boolean suits(double otherWavelengths) {
        return apertureWavelengths == otherWavelengths;
    }

    /** √(weight × shape) of each ray at an antenna. Their squares add up to Ḡ. Vectors are in array axes. */
    public double[] amplitudes(Orientation antenna, Vector3D towards, Vector3D vertical) {
        Vector3D ahead = antenna.toOwn(towards);
        double[] powers = new double[size()];
        double sum = grid.sum(ahead, antenna.toOwn(Directions.levelLeft(towards, vertical)), powers);
        double doubt = accurate ? Zone.polarShare(ahead.getZ()) : 1;
        double mean = doubt == 0 ? sum : sum + doubt * (scatter.meanShape(antenna, towards, vertical) - sum);
        double even = doubt * EVEN_SHARE * mean / powers.length;
        double scale = mean > 0 ? mean / (sum + even * powers.length) : 0;
        for (int n = 0; n < powers.length; n++) {
            powers[n] = Math.sqrt(scale * (powers[n] + even));
        }
        return powers;
    }

    /** The {@link #amplitudes} at an isotropic antenna. */
    public double[] weights() {
        double[] powers = new double[size()];
        new ProductQuadrature((forward, left, up) -> 1, grid.azimuths(), grid.elevations())
                .sum(Vector3D.PLUS_I, Vector3D.PLUS_J, powers);
        return Arrays.stream(powers).map(Math::sqrt).toArray();
    }

    /** Each ray's phase in turns at a place, given in wavelengths from the array's centre, less the direct path's. */
    public double[] phases(Vector3D place, Vector3D towards, Vector3D vertical) {
        Vector3D levelLeft = Directions.levelLeft(towards, vertical);
        double ahead = Directions.dot(place, towards);
        double left = Directions.dot(place, levelLeft);
        double up = Directions.dot(place, Directions.cross(towards, levelLeft));
        double[] azimuths = grid.azimuths();
        double[] elevations = grid.elevations();
        double[] turns = new double[size()];
        int n = 0;
        for (int e = 0; e < elevations.length; e += 3) {
            for (int a = 0; a < azimuths.length; a += 3, n++) {
                double level = azimuths[a] * ahead + azimuths[a + 1] * left;
                turns[n] = elevations[e] * level + elevations[e + 1] * up - ahead;
                if (azimuthCellRad + elevationCellRad > 0) {
                    double perAzimuth = elevations[e] * (azimuths[a] * left - azimuths[a + 1] * ahead);
                    double perElevation = elevations[e] * up - elevations[e + 1] * level;
                    turns[n] += perAzimuth * azimuthCellRad * OFFSETS[2 * n % OFFSETS.length]
                            + perElevation * elevationCellRad * OFFSETS[(2 * n + 1) % OFFSETS.length];
                }
            }
        }
        return turns;
    }

    private static final class Isotropic implements ScatterGain {
        /** Every pattern gets at least the nodes of one with this feature, as the sphere's own weights need them. */
        private static final double WIDEST_RAD = 0.3;

        private final RadiationPattern pattern;
        private final double mean;

        /** Threads may race to replace it. */
        private @Nullable ScatterRays latest;

        Isotropic(RadiationPattern pattern) {
            this.pattern = pattern;
            this.mean = pattern.meanShape();
        }

        @Override
        public double meanShape(Orientation antenna, Vector3D towards, Vector3D vertical) {
            return mean;
        }

        @Override
        public ScatterRays rays(double apertureWavelengths) {
            ScatterRays rays = latest;
            if (rays == null || !rays.suits(apertureWavelengths)) {
                double featureRad = Math.min(WIDEST_RAD, pattern.featureRad());
                Axis around = Axis.resolving(2 * FastMath.PI, featureRad);
                Axis upwards = Axis.resolving(FastMath.PI, featureRad);
                rays = new ScatterRays(this, around, upwards, apertureWavelengths, this::grid, false);
                latest = rays;
            }
            return rays;
        }

        private ProductQuadrature grid(int azimuths, int elevations) {
            IntToDoubleFunction elevationRad = i -> FastMath.PI * ((i + 0.5) / elevations - 0.5);
            return new ProductQuadrature(
                    pattern::shape,
                    ProductQuadrature.nodes(azimuths, i -> 2 * FastMath.PI * i / azimuths, i -> 1.0 / azimuths),
                    ProductQuadrature.nodes(
                            elevations,
                            elevationRad,
                            i -> FastMath.cos(elevationRad.applyAsDouble(i)) * FastMath.PI / (2 * elevations)));
        }
    }
}
