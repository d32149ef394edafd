package slewsim.internal.radio.antenna.scatter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.HermiteRuleFactory;
import org.hipparchus.util.FastMath;

/** Nodes and weights for a mean over one standard normal variable. The nodes are symmetric about 0. */
final class NormalRule {
    /** How many deviations count on either side. The density there is 40 dB below its peak. */
    static final double REACH = 4.3;

    static final NormalRule CENTRE = new NormalRule(new double[] {0}, new double[] {1});

    private static final int MOST_HERMITE_NODES = 6;

    /** The small rules, which every link asks for anew as its user moves. */
    private static final List<NormalRule> SMALL =
            IntStream.rangeClosed(1, 64).mapToObj(NormalRule::computed).toList();

    private final double[] nodes;
    private final double[] weights;

    private NormalRule(double[] nodes, double[] weights) {
        double sum = Arrays.stream(weights).sum();
        this.nodes = nodes;
        this.weights = Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    /** Gauss and Hermite's rule for a few nodes. More nodes are evenly spaced, which is better at finding a narrow lobe. */
    static NormalRule of(int size) {
        return size <= SMALL.size() ? SMALL.get(size - 1) : computed(size);
    }

    private static NormalRule computed(int size) {
        if (size == 1) {
            return CENTRE;
        }
        double[] nodes = new double[size];
        double[] weights = new double[size];
        if (size <= MOST_HERMITE_NODES) {
            GaussIntegrator hermite = new GaussIntegrator(new HermiteRuleFactory().getRule(size));
            Arrays.setAll(nodes, i -> Math.sqrt(2) * hermite.getPoint(i));
            Arrays.setAll(weights, hermite::getWeight);
        } else {
            Arrays.setAll(nodes, i -> REACH * (2 * i + 1 - size) / size);
            Arrays.setAll(weights, i -> FastMath.exp(-nodes[i] * nodes[i] / 2));
        }
        return new NormalRule(nodes, weights);
    }

    /** The rule whose nodes are as close in angle, for a deviation that is {@code factor} times larger. */
    NormalRule stretched(double factor) {
        return of((int) Math.ceil(factor * Math.max(size(), MOST_HERMITE_NODES + 1)));
    }

    int size() {
        return nodes.length;
    }

    double node(int index) {
        return nodes[index];
    }

    double weight(int index) {
        return weights[index];
    }
}
