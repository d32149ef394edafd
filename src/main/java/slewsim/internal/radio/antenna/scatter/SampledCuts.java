package slewsim.internal.radio.antenna.scatter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.StatUtils;
import slewsim.internal.numeric.Exponential;
import slewsim.internal.radio.antenna.GainFunction;
import slewsim.internal.radio.antenna.GreatCircle;
import slewsim.internal.radio.antenna.RadiationPattern;

/**
 * A pattern sampled finely along great circles, on which a rule can be tried against the full sum.
 *
 * <p>How many nodes a mean needs depends on side lobes, nulls, kinks and edges, which no single width describes. So it
 * is measured.
 */
final class SampledCuts {
    /** The error allowed on one axis: 0.17 dB. The two axes are seldom at their worst in the same place. */
    private static final double TOLERANCE = 0.04;

    /** The error allowed in one look-up. It is that large only at kinks, and a mean takes many. */
    private static final double TABLE_TOLERANCE = 0.08;

    /** Below this share of the peak, the error allowed stops shrinking. */
    private static final double FAINT = 0.01;

    private static final int CUTS_THROUGH_PEAK = 12;

    /** Cuts through these directions cross what those through the peak run along, and pass the poles closely. */
    private static final List<Vector3D> OTHER_HUBS = List.of(new Vector3D(1.1, 0.3), new Vector3D(0.4, 1.45));

    private static final int CUTS_THROUGH_OTHERS = 6;

    /** A rule with more nodes than this must be explained by a narrow beam. Otherwise the pattern has an edge. */
    private static final int FEW_NODES = 64;

    private final List<GreatCircle> circles;

    /** The sine of each sample's elevation. */
    private final double[][] ups;

    private final double[][] shapes;
    private final int samples;
    private final double stepRad;
    private final double beamwidthRad;

    /** The true mean of a cut around a place on it, which is counted in samples. */
    private record Trial(int cut, double sample, double mean) {}

    SampledCuts(RadiationPattern pattern) {
        circles = new ArrayList<>(GreatCircle.through(pattern.peakDirection(), CUTS_THROUGH_PEAK));
        OTHER_HUBS.forEach(hub -> circles.addAll(GreatCircle.through(hub, CUTS_THROUGH_OTHERS)));
        beamwidthRad = pattern.beamwidthRad();
        samples = (int) Math.max(3600, Math.min(72_000, 2 * Math.PI / (beamwidthRad / 16)));
        stepRad = 2 * Math.PI / samples;
        shapes = new double[circles.size()][samples];
        ups = new double[circles.size()][samples];
        GainFunction shape = pattern::shape;
        for (int cut = 0; cut < shapes.length; cut++) {
            for (int i = 0; i < samples; i++) {
                Vector3D direction = circles.get(cut).at(i * stepRad);
                ups[cut][i] = direction.getZ();
                shapes[cut][i] = shape.at(direction);
            }
        }
    }

    /** The sine of the elevation up to which a table may stand in for the pattern. */
    double agreement(GainFunction table) {
        double up = 1;
        for (int cut = 0; cut < shapes.length; cut++) {
            for (int i = 0; i < samples; i++) {
                double error = Math.abs(table.at(circles.get(cut).at(i * stepRad)) - shapes[cut][i]);
                up = error > TABLE_TOLERANCE * Math.max(FAINT, shapes[cut][i])
                        ? Math.min(up, Math.abs(ups[cut][i]))
                        : up;
            }
        }
        return up;
    }

    /**
     * For each zone, the smallest rule that is accurate for a deviation; empty if only a very large one would be. None is
     * smaller than the last, since the other axis may carry a user's rays towards the equator.
     */
    List<Optional<NormalRule>> smallestRules(double deviationRad) {
        double deviation = deviationRad / stepRad;
        double spanRad = 2 * NormalRule.REACH * deviationRad;
        // Nodes as close as the samples would pass an edge for a slope.
        double most = Math.min(spanRad / (3 * stepRad), Math.max(FEW_NODES, spanRad / (beamwidthRad / 8)));
        List<Trial> trials = trials(deviation);
        List<Optional<NormalRule>> rules = new ArrayList<>();
        int size = 1;
        for (Zone zone : Zone.ALL) {
            while (size <= most && !isAccurate(NormalRule.of(size), deviation, trials, zone)) {
                size += 1 + size / 6;
            }
            rules.add(size <= most ? Optional.of(NormalRule.of(size)) : Optional.empty());
        }
        return rules;
    }

    private boolean isAccurate(NormalRule rule, double deviation, List<Trial> trials, Zone zone) {
        for (Trial trial : trials) {
            if (zone.contains(ups[trial.cut()][(int) trial.sample() % samples])
                    && Math.abs(mean(trial, rule, deviation) - trial.mean())
                            > TOLERANCE * Math.max(FAINT, trial.mean())) {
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
        int reach = (int) (NormalRule.REACH * left);
        double[] weights = new double[2 * reach + 1];
        Arrays.setAll(weights, n -> Exponential.of(-(n - reach) * (n - reach) / (2 * left * left)));
        double scale = 1 / (stride * StatUtils.sum(weights));
        List<Trial> trials = new ArrayList<>();
        for (int cut = 0; cut < shapes.length; cut++) {
            int offset = cut * stride / shapes.length;
            double[] sums = sums(shapes[cut], offset - reach * stride, stride, samples / stride + weights.length);
            for (int i = 0; i + weights.length <= sums.length; i++) {
                trials.add(new Trial(cut, offset + i * stride + (stride - 1) / 2.0, scale * dot(weights, sums, i)));
            }
        }
        return trials;
    }

    /** The sums of {@code count} runs of {@code stride} samples each, round and round a cut. */
    private double[] sums(double[] shape, int first, int stride, int count) {
        double[] sums = new double[count];
        for (int run = 0, sample = Math.floorMod(first, samples); run < count; run++) {
            for (int n = 0; n < stride; n++) {
                sums[run] += shape[sample];
                sample = sample + 1 == samples ? 0 : sample + 1;
            }
        }
        return sums;
    }

    private static double dot(double[] weights, double[] values, int first) {
        double sum = 0;
        for (int n = 0; n < weights.length; n++) {
            sum += weights[n] * values[first + n];
        }
        return sum;
    }

    private double mean(Trial trial, NormalRule rule, double deviation) {
        double[] shape = shapes[trial.cut()];
        double sum = 0;
        for (int node = 0; node < rule.size(); node++) {
            double position = trial.sample() + rule.node(node) * deviation;
            double whole = Math.floor(position);
            int below = Math.floorMod((int) whole, samples);
            double above = shape[below + 1 == samples ? 0 : below + 1];
            sum += rule.weight(node) * (shape[below] + (position - whole) * (above - shape[below]));
        }
        return sum;
    }
}
