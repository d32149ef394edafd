package slewsim.internal.radio.antenna.scatter;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Turns;
import slewsim.internal.radio.antenna.Element.ScatterGain;
import slewsim.internal.radio.antenna.GainFunction;
import slewsim.internal.radio.antenna.RadiationPattern;

/**
 * Rays that stand for a link's scatter. With an independent amplitude on each, the antennas k and l get the covariance
 * E[√(G_k G_l) e^(j2π (w_k − w_l)·q / λ)], and an antenna that turns meets other scatterers.
 *
 * <p>The rays come in bundles, on a grid that resolves the pattern. A bundle's rays share the gain at its node, so the gain
 * costs no more than Ḡ does. They spread about that node at random, so the grid does not alias in an array of any width.
 * The bundles move together to make up for that spread, which is exact for a round Gaussian beam. Along the wide axis of an
 * oblong one, the angles that it receives are up to 7% too narrow.
 */
public final class ScatterRays {
    /** About so many rays carry an antenna's power, so distant antennas' powers correlate by at most 4%. */
    private static final int SIGNIFICANT = 24;

    /** A bundle with less than this share of the heaviest one's weight has fewer rays, down to {@link #FEWEST_RAYS}. */
    private static final double LIGHT = 0.25;

    private static final int FEWEST_RAYS = 2;

    /** About so many nodes on an axis lie within a beam. */
    private static final int NODES_IN_BEAM = 3;

    /** The distance between nodes, in deviations of the angles that a beam receives. */
    private static final double STEP = 1.2;

    /** A bundle's deviation, as a share of the distance between nodes. The grid's alias then correlates powers by 3%. */
    private static final double BUNDLE = 0.3;

    /** The most nodes on one axis that the correlation may ask for. */
    private static final int MOST_NODES = 96;

    /** The share of the mean that all bundles carry alike, so that it has a direction where the grid misses the beam. */
    private static final double EVEN_SHARE = 1e-3;

    /**
     * The grid along one angle.
     *
     * @param nodes as a {@link ProductQuadrature} takes them
     * @param centresRad of the bundles' rays
     * @param deviationRad of each bundle's rays about its centre
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Axis(double[] nodes, double[] centresRad, double deviationRad) {
        /** For a Gaussian angle, with at least the nodes that Ḡ needs.  */
        static Axis gaussian(double spreadRad, int leastNodes, double featureRad) {
            double ratio = spreadRad / featureRad;
            double resolving = ratio < STEP / 2 ? 1 : 2 * NormalRule.REACH * FastMath.hypot(1, ratio) / STEP;
            NormalRule rule = NormalRule.of(Math.max(leastNodes, (int) Math.min(MOST_NODES, Math.ceil(resolving))));
            int middle = rule.size() / 2;
            double bundle = middle == 0 ? 1 : BUNDLE * (rule.node(middle) - rule.node(middle - 1));
            double share = Math.min(bundle * FastMath.hypot(1, ratio), Math.max(bundle, BUNDLE * STEP));
            double inwards = Math.sqrt(1 - share * share);
            double[] centresRad = new double[rule.size()];
            Arrays.setAll(centresRad, i -> inwards * rule.node(i) * spreadRad);
            return new Axis(ProductQuadrature.nodes(rule, spreadRad), centresRad, bundle * spreadRad);
        }

        /** For an angle from −span/2 to span/2, with a density. */
        static Axis even(double spanRad, double featureRad, DoubleUnaryOperator density) {
            double[] centresRad = new double[(int) Math.min(MOST_NODES, Math.ceil(spanRad / (STEP * featureRad)))];
            double stepRad = spanRad / centresRad.length;
            Arrays.setAll(centresRad, i -> (i + 0.5) * stepRad - spanRad / 2);
            return new Axis(
                    ProductQuadrature.nodes(
                            centresRad.length, i -> centresRad[i], i -> stepRad * density.applyAsDouble(centresRad[i])),
                    centresRad,
                    BUNDLE * stepRad);
        }

        int size() {
            return centresRad.length;
        }

        double weight(int node) {
            return nodes[3 * node + 2];
        }
    }

    private final ScatterGain scatter;
    private final Axis azimuth;
    private final Axis elevation;
    private final ProductQuadrature grid;
    private final int accurateZones;
    private final double[] weights;

    /** Each bundle's first ray, and at last the number of rays. */
    private final int[] firstRays;

    /** {@code accurateZones} says in how many zones, from the equator on, the grid's sum of {@code gain} is Ḡ. */
    ScatterRays(ScatterGain scatter, GainFunction gain, Axis azimuth, Axis elevation, int accurateZones) {
        this.scatter = scatter;
        this.azimuth = azimuth;
        this.elevation = elevation;
        this.grid = new ProductQuadrature(gain, azimuth.nodes(), elevation.nodes());
        this.accurateZones = accurateZones;
        this.weights = new double[bundles()];
        for (int n = 0; n < weights.length; n++) {
            weights[n] = Math.sqrt(azimuth.weight(n % azimuth.size()) * elevation.weight(n / azimuth.size()));
        }
        double each = (double) SIGNIFICANT
                / (Math.min(NODES_IN_BEAM, azimuth.size()) * Math.min(NODES_IN_BEAM, elevation.size()));
        double heaviest = StatUtils.max(weights);
        this.firstRays = new int[weights.length + 1];
        for (int n = 0; n < weights.length; n++) {
            double share = Math.min(1, weights[n] * weights[n] / (LIGHT * heaviest * heaviest));
            firstRays[n + 1] = firstRays[n] + Math.max(FEWEST_RAYS, (int) Math.ceil(share * each));
        }
    }

    /** Scatter that arrives evenly from the whole sphere. */
    public static ScatterGain isotropic(RadiationPattern pattern) {
        double mean = pattern.meanShape();
        // The sphere's own weights need nodes that are this close.
        double featureRad = Math.min(0.4, pattern.featureRad());
        Axis around = Axis.even(2 * Math.PI, featureRad, angleRad -> 1 / (2 * Math.PI));
        Axis upwards = Axis.even(Math.PI, featureRad, angleRad -> FastMath.cos(angleRad) / 2);
        return new ScatterGain() {
            @Override
            public double meanShape(Orientation antenna, Vector3D towards, Vector3D vertical) {
                return mean;
            }

            @Override
            public ScatterRays rays() {
                return new ScatterRays(this, pattern::shape, around, upwards, 0);
            }
        };
    }

    public int bundles() {
        return azimuth.size() * elevation.size();
    }

    /** A bundle's first ray. Its others follow. For {@link #bundles}, it is the number of rays. */
    public int firstRay(int bundle) {
        return firstRays[bundle];
    }

    /** √(weight × shape) of each bundle at an antenna. Their squares add up to Ḡ. Vectors are in array axes. */
    public double[] amplitudes(Orientation antenna, Vector3D towards, Vector3D vertical) {
        Vector3D ahead = antenna.toOwn(towards);
        double[] powers = new double[bundles()];
        double sum = grid.sum(ahead, antenna.toOwn(Directions.levelLeft(towards, vertical)), powers);
        double doubt = Math.max(0, Math.min(1, Zone.position(ahead.getZ()) + 1 - accurateZones));
        double mean = doubt == 0 ? sum : sum + doubt * (scatter.meanShape(antenna, towards, vertical) - sum);
        double even = doubt * EVEN_SHARE * mean / powers.length;
        double scale = mean > 0 ? mean / (sum + even * powers.length) : 0;
        for (int n = 0; n < powers.length; n++) {
            powers[n] = Math.sqrt(scale * (powers[n] + even));
        }
        return powers;
    }

    /** The {@link #amplitudes} at an isotropic antenna, which must not be changed. */
    public double[] weights() {
        return weights;
    }

    /** Each ray's azimuth from the direct path in turns, bundle by bundle, given its standard normal offset. */
    public double[] azimuths(double[] offsets) {
        return turns(azimuth, 1, offsets);
    }

    /** As {@link #azimuths}. */
    public double[] elevations(double[] offsets) {
        return turns(elevation, azimuth.size(), offsets);
    }

    private double[] turns(Axis axis, int bundlesEach, double[] offsets) {
        double[] turns = new double[offsets.length];
        for (int bundle = 0, i = 0; i < turns.length; bundle++) {
            double centreRad = axis.centresRad()[bundle / bundlesEach % axis.size()];
            for (; i < firstRays[bundle + 1]; i++) {
                turns[i] = (centreRad + axis.deviationRad() * offsets[i]) * Turns.PER_RADIAN;
            }
        }
        return turns;
    }
}
