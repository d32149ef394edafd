package slewsim.internal.radio.antenna.scatter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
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

    private final Vector3D[][] directions;
    private final double[][] shapes;
    private final int samples;
    private final double stepRad;
    private final double beamwidthRad;

    /** The true mean of a cut around one of its samples. */
    private record Trial(int cut, int sample, double mean) {}

    SampledCuts(RadiationPattern pattern) {
        List<GreatCircle> circles = new ArrayList<>(GreatCircle.through(pattern.peakDirection(), CUTS_THROUGH_PEAK));
        OTHER_HUBS.forEach(hub -> circles.addAll(GreatCircle.through(hub, CUTS_THROUGH_OTHERS)));
        beamwidthRad = pattern.beamwidthRad();
        samples = (int) Math.max(3600, Math.min(72_000, 2 * Math.PI / (beamwidthRad / 16)));
        stepRad = 2 * Math.PI / samples;
        shapes = new double[circles.size()][samples];
        directions = new Vector3D[circles.size()][samples];
        GainFunction shape = pattern::shape;
        for (int cut = 0; cut < shapes.length; cut++) {
            for (int i = 0; i < samples; i++) {
                directions[cut][i] = circles.get(cut).at(i * stepRad);
                shapes[cut][i] = shape.at(directions[cut][i]);
            }
        }
    }

    /** Whether a table may stand in for the pattern within a zone. */
    boolean agreeWith(GainFunction table, Zone zone) {
        for (int cut = 0; cut < shapes.length; cut++) {
            for (int i = 0; i < samples; i++) {
                Vector3D direction = directions[cut][i];
                double error = Math.abs(table.at(direction) - shapes[cut][i]);
                if (zone.contains(direction.getZ()) && error > TABLE_TOLERANCE * Math.max(FAINT, shapes[cut][i])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The smallest rule that is accurate for a deviation, all over a zone; empty if only a very large one would be. */
    Optional<NormalRule> smallestRule(double deviationRad, Zone zone) {
        // The deviation is rounded up to where a rule of evenly spaced nodes has one on each sample.
        NormalRule full = NormalRule.of(2 * (int) Math.ceil(NormalRule.REACH * deviationRad / stepRad) + 1);
        double deviation = full.size() / (2 * NormalRule.REACH);
        List<Trial> trials = trials(full, deviation, zone);
        double spanRad = 2 * NormalRule.REACH * deviationRad;
        // Nodes as close as the samples would pass an edge for a slope.
        double most = Math.min(spanRad / (3 * stepRad), Math.max(FEW_NODES, spanRad / (beamwidthRad / 8)));
        for (int size = 1; size <= most; size += 1 + size / 6) {
            NormalRule rule = NormalRule.of(size);
            if (trials.stream()
                    .allMatch(trial -> Math.abs(mean(trial, rule, deviation) - trial.mean())
                            <= TOLERANCE * Math.max(FAINT, trial.mean()))) {
                return Optional.of(rule);
            }
        }
        return Optional.empty();
    }

    /** Four trials to a deviation, which is given in samples. Each cut starts at another offset. */
    private List<Trial> trials(NormalRule full, double deviation, Zone zone) {
        int stride = (int) Math.max(1, Math.min(deviation / 4, samples / 90.0));
        List<Trial> trials = new ArrayList<>();
        for (int cut = 0; cut < shapes.length; cut++) {
            for (int i = cut * stride / shapes.length; i < samples; i += stride) {
                if (zone.contains(directions[cut][i].getZ())) {
                    trials.add(new Trial(cut, i, fullSum(shapes[cut], i, full)));
                }
            }
        }
        return trials;
    }

    /** With a rule that has one node for each sample. */
    private double fullSum(double[] shape, int centre, NormalRule full) {
        double sum = 0;
        int sample = Math.floorMod(centre - full.size() / 2, samples);
        for (int node = 0; node < full.size(); node++) {
            sum += full.weight(node) * shape[sample];
            sample = sample + 1 == samples ? 0 : sample + 1;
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
