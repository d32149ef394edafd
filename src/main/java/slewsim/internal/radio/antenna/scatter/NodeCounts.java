package slewsim.internal.radio.antenna.scatter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathArrays;
import slewsim.internal.numeric.Exponential;
import slewsim.internal.numeric.Turns;
import slewsim.internal.radio.antenna.GainFunction;
import slewsim.internal.radio.antenna.GreatCircle;
import slewsim.internal.radio.antenna.RadiationPattern;

/**
 * How many {@link Nodes} one pattern needs on an axis, for its mean over a Gaussian angle. That depends on side lobes, nulls,
 * kinks and edges, which no single width describes. So it is measured, on fine samples along great circles, the first time that
 * a class of deviations is met. The answers depend on the pattern alone, so any thread may ask, in any order.
 *
 * <p>A pattern that is given by azimuth and elevation changes ever faster towards its poles. So there is a count for each zone
 * of the antenna's own elevation, and the few users near a pole get more nodes than the many near the equator.
 */
final class NodeCounts {
    /** The count where the pattern has an edge, which no small grid can place. */
    static final int EDGE = Integer.MAX_VALUE;

    /** The sine of each zone's highest elevation, and of that from which the next one takes over. */
    private static final double[] ZONE_ENDS = sines(55, 69, 78, 90);

    private static final double[] HANDOVERS = sines(50, 65, 75, 90);
    static final int ZONES = ZONE_ENDS.length;

    /** The largest deviation of each class: three classes to an octave, from 0.5° to 406°. */
    private static final double[] CLASSES_RAD = IntStream.range(0, 30)
            .mapToDouble(i -> FastMath.toRadians(0.5) * FastMath.pow(2, i / 3.0))
            .toArray();

    /**
     * The class of 40°. A wider grid winds round the circle, where its nodes may fill each other's gaps at one spread and
     * not at the next. So it is not tried, but keeps this class's spacing.
     */
    private static final int WIDEST_TRIED = 19;

    /** The error allowed on one axis: 0.17 dB. The two axes are seldom at their worst in the same place. */
    private static final double TOLERANCE = 0.04;

    /** Below this share of the peak, the error allowed stops shrinking. */
    private static final double FAINT = 0.01;

    /** More nodes than this must be explained by a narrow beam. Otherwise the pattern has an edge. */
    private static final int FEW_NODES = 64;

    /** The true mean of a cut around a place on it, which is counted in samples, and the sine of the elevation there. */
    private record Trial(int cut, double sample, double up, double mean) {}

    private final List<GreatCircle> cuts = new ArrayList<>();
    private final double[][] shapes;
    private final int samples;
    private final double stepRad;
    private final double beamwidthRad;
    private final AtomicReferenceArray<int[]> byClass = new AtomicReferenceArray<>(WIDEST_TRIED + 1);

    NodeCounts(RadiationPattern pattern) {
        cuts.addAll(GreatCircle.through(pattern.peakDirection(), 12));
        // These cross what those through the peak run along, and pass the poles closely.
        cuts.addAll(GreatCircle.through(new Vector3D(1.1, 0.3), 6));
        cuts.addAll(GreatCircle.through(new Vector3D(0.4, 1.45), 6));
        beamwidthRad = pattern.beamwidthRad();
        samples = (int) Math.max(3600, Math.min(72_000, 2 * Math.PI / (beamwidthRad / 16)));
        stepRad = 2 * Math.PI / samples;
        shapes = new double[cuts.size()][samples];
        GainFunction shape = pattern::shape;
        for (int cut = 0; cut < shapes.length; cut++) {
            GreatCircle circle = cuts.get(cut);
            Arrays.setAll(shapes[cut], i -> shape.at(circle.at(i * stepRad)));
        }
    }

    /** The zone of the sine of an elevation. It rises smoothly where two overlap, so a mean does not jump between their grids. */
    static double zone(double up) {
        int zone = 0;
        while (zone < ZONES - 1 && Math.abs(up) >= ZONE_ENDS[zone]) {
            zone++;
        }
        double t = zone == ZONES - 1
                ? 0
                : Math.max(0, (Math.abs(up) - HANDOVERS[zone]) / (ZONE_ENDS[zone] - HANDOVERS[zone]));
        return zone + t * t * (3 - 2 * t);
    }

    /**
     * The fewest nodes that are accurate in each zone. None is fewer than the last, since the other axis may carry a user's rays
     * towards the equator. The array must not be changed.
     */
    int[] of(double deviationRad) {
        int found = Arrays.binarySearch(CLASSES_RAD, deviationRad);
        int index = found >= 0 ? found : -found - 1;
        if (deviationRad == 0 || index == CLASSES_RAD.length) {
            return IntStream.range(0, ZONES)
                    .map(zone -> deviationRad == 0 ? 1 : EDGE)
                    .toArray();
        }
        if (index > WIDEST_TRIED) {
            double factor = CLASSES_RAD[index] / CLASSES_RAD[WIDEST_TRIED];
            // The cast leaves an edge as it is.
            return Arrays.stream(of(CLASSES_RAD[WIDEST_TRIED]))
                    .map(count -> (int) Math.ceil(factor * Math.max(count, Nodes.MOST_HERMITE_NODES + 1)))
                    .toArray();
        }
        if (byClass.get(index) == null) {
            byClass.set(index, measure(CLASSES_RAD[index]));
        }
        return byClass.get(index);
    }

    private int[] measure(double deviationRad) {
        double spanRad = 2 * Nodes.REACH * deviationRad;
        // Nodes as close as the samples would pass an edge for a slope.
        double most = Math.min(spanRad / (3 * stepRad), Math.max(FEW_NODES, spanRad / (beamwidthRad / 8)));
        List<Trial> trials = trials(deviationRad / stepRad);
        int[] counts = new int[ZONES];
        for (int zone = 0, size = 1; zone < ZONES; zone++) {
            while (size <= most && !isAccurate(Nodes.gaussian(size, deviationRad), trials, zone)) {
                size += 1 + size / 6;
            }
            counts[zone] = size <= most ? size : EDGE;
        }
        return counts;
    }

    private boolean isAccurate(Nodes nodes, List<Trial> trials, int zone) {
        double leastUp = zone == 0 ? 0 : HANDOVERS[zone - 1];
        for (Trial trial : trials) {
            if (trial.up() >= leastUp
                    && trial.up() <= ZONE_ENDS[zone]
                    && Math.abs(mean(trial, nodes) - trial.mean()) > TOLERANCE * Math.max(FAINT, trial.mean())) {
                return false;
            }
        }
        return true;
    }

    /**
     * Four trials to a deviation, which is given in samples. Each cut starts at another offset. The samples about each trial are
     * first averaged, which is part of the deviation, and so the true means cost little more for a wide one.
     */
    private List<Trial> trials(double deviation) {
        int stride = (int) Math.max(1, Math.min(Math.rint(deviation / 4), samples / 90.0));
        double left = Math.sqrt(deviation * deviation - (stride * stride - 1) / 12.0) / stride;
        int reach = (int) (Nodes.REACH * left);
        double[] weights = new double[2 * reach + 1];
        Arrays.setAll(weights, n -> Exponential.of(-(n - reach) * (n - reach) / (2 * left * left)));
        weights = MathArrays.normalizeArray(weights, 1.0 / stride);
        List<Trial> trials = new ArrayList<>();
        for (int cut = 0; cut < shapes.length; cut++) {
            int offset = cut * stride / shapes.length;
            double[] sums = new double[samples / stride + weights.length];
            for (int run = 0, i = Math.floorMod(offset - reach * stride, samples); run < sums.length; run++) {
                for (int n = 0; n < stride; n++, i = i + 1 == samples ? 0 : i + 1) {
                    sums[run] += shapes[cut][i];
                }
            }
            double[] means = MathArrays.convolve(sums, weights);
            for (int i = 0; i + 2 * reach < sums.length; i++) {
                double sample = offset + i * stride + (stride - 1) / 2.0;
                trials.add(new Trial(
                        cut, sample, Math.abs(cuts.get(cut).at(sample * stepRad).getZ()), means[i + 2 * reach]));
            }
        }
        return trials;
    }

    private double mean(Trial trial, Nodes nodes) {
        double[] shape = shapes[trial.cut()];
        double sum = 0;
        for (int node = 0; node < nodes.size(); node++) {
            double position = trial.sample() + nodes.angleRad(node) * samples * Turns.PER_RADIAN;
            double whole = Math.floor(position);
            int below = Math.floorMod((int) whole, samples);
            double above = shape[below + 1 == samples ? 0 : below + 1];
            sum += nodes.weight(node) * (shape[below] + (position - whole) * (above - shape[below]));
        }
        return sum;
    }

    private static double[] sines(double... degrees) {
        return Arrays.stream(degrees)
                .map(angle -> FastMath.sin(FastMath.toRadians(angle)))
                .toArray();
    }
}
