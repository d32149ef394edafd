package slewsim.internal.radio.antenna.scatter;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.StatUtils;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Turns;
import slewsim.internal.radio.antenna.GainFunction;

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
     * @param inwards each bundle's centre, as a share of its node's angle
     * @param deviationRad of each bundle's rays about its centre
     */
    record Axis(Nodes nodes, double inwards, double deviationRad) {
        /** For a Gaussian angle, with at least the nodes that Ḡ needs. */
        static Axis gaussian(double spreadRad, int leastNodes, double featureRad) {
            double ratio = spreadRad / featureRad;
            double widening = Math.sqrt(1 + ratio * ratio);
            double resolving = ratio < STEP / 2 ? 1 : 2 * Nodes.REACH * widening / STEP;
            Nodes nodes =
                    Nodes.gaussian(Math.max(leastNodes, (int) Math.min(MOST_NODES, Math.ceil(resolving))), spreadRad);
            int middle = nodes.size() / 2;
            double bundle =
                    middle == 0 ? 1 : BUNDLE * (nodes.angleRad(middle) - nodes.angleRad(middle - 1)) / spreadRad;
            double share = Math.min(bundle * widening, Math.max(bundle, BUNDLE * STEP));
            return new Axis(nodes, Math.sqrt(1 - share * share), bundle * spreadRad);
        }

        /** As {@link Nodes#even}, with as many nodes as resolve a feature. */
        static Axis even(double spanRad, double featureRad, DoubleUnaryOperator density) {
            int size = (int) Math.min(MOST_NODES, Math.ceil(spanRad / (STEP * featureRad)));
            return new Axis(Nodes.even(size, spanRad, density), 1, BUNDLE * spanRad / size);
        }

        int size() {
            return nodes.size();
        }
    }

    private final ScatterGain scatter;
    private final Axis azimuth;
    private final Axis elevation;
    private final GainFunction gain;
    private final int accurateZones;
    private final double[] weights;

    /** Each bundle's first ray, and at last the number of rays. */
    private final int[] firstRays;

    /** {@code accurateZones} says in how many zones, from the equator on, the grid's sum is Ḡ. */
    ScatterRays(ScatterGain scatter, GainFunction gain, Axis azimuth, Axis elevation, int accurateZones) {
        this.scatter = scatter;
        this.azimuth = azimuth;
        this.elevation = elevation;
        this.gain = gain;
        this.accurateZones = accurateZones;
        this.weights = new double[bundles()];
        for (int n = 0; n < weights.length; n++) {
            weights[n] = Math.sqrt(azimuth.nodes().weight(n % azimuth.size())
                    * elevation.nodes().weight(n / azimuth.size()));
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

    public int bundles() {
        return azimuth.size() * elevation.size();
    }

    /** A bundle's first ray. Its others follow. For {@link #bundles}, it is the number of rays. */
    public int firstRay(int bundle) {
        return firstRays[bundle];
    }

    /** √(weight × shape) of each bundle at an antenna. Their squares add up to Ḡ. Vectors are in array axes. */
    public double[] amplitudes(Orientation antenna, Vector3D towards, Vector3D vertical) {
        Orientation user = ScatterGain.seen(antenna, towards, vertical);
        double[] powers = new double[bundles()];
        double sum = Nodes.sum(gain, azimuth.nodes(), elevation.nodes(), user, powers);
        double doubt = Math.max(0, Math.min(1, NodeCounts.zone(user.boresight().getZ()) + 1 - accurateZones));
        double mean = doubt == 0 ? sum : sum + doubt * (scatter.meanShape(user) - sum);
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
            double centreRad = axis.inwards() * axis.nodes().angleRad(bundle / bundlesEach % axis.size());
            for (; i < firstRays[bundle + 1]; i++) {
                turns[i] = (centreRad + axis.deviationRad() * offsets[i]) * Turns.PER_RADIAN;
            }
        }
        return turns;
    }
}
