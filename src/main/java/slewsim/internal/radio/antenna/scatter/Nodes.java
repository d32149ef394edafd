package slewsim.internal.radio.antenna.scatter;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.HermiteRuleFactory;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Exponential;
import slewsim.internal.numeric.Turns;
import slewsim.internal.radio.antenna.GainFunction;

/**
 * The angles along one axis of a grid of rays, with their weights. They are symmetric about 0.
 *
 * @param table each node's angle, cosine, sine and weight in turn. A network has thousands of grids, and waits for their memory
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Nodes(double[] table) {
    /** How many deviations count on either side. The density there is 40 dB below its peak. */
    static final double REACH = 4.3;

    static final int MOST_HERMITE_NODES = 6;

    private static final List<GaussIntegrator> HERMITE = IntStream.rangeClosed(1, MOST_HERMITE_NODES)
            .mapToObj(size -> new GaussIntegrator(new HermiteRuleFactory().getRule(size)))
            .toList();

    /** For a Gaussian angle. A few nodes are Gauss and Hermite's. More are evenly spaced, which is better at finding a narrow lobe. */
    static Nodes gaussian(int size, double deviationRad) {
        if (size > MOST_HERMITE_NODES) {
            return even(
                    size, 2 * REACH * deviationRad, x -> Exponential.of(-x * x / (2 * deviationRad * deviationRad)));
        }
        GaussIntegrator rule = HERMITE.get(size - 1);
        return of(size, i -> Math.sqrt(2) * rule.getPoint(i) * deviationRad, rule::getWeight);
    }

    /** For an angle from −span/2 to span/2, with any multiple of its density. */
    static Nodes even(int size, double spanRad, DoubleUnaryOperator density) {
        IntToDoubleFunction angleRad = i -> spanRad * (2 * i + 1 - size) / (2 * size);
        return of(size, angleRad, i -> density.applyAsDouble(angleRad.applyAsDouble(i)));
    }

    private static Nodes of(int size, IntToDoubleFunction angleRad, IntToDoubleFunction weight) {
        double[] table = new double[4 * size];
        double sum = 0;
        for (int i = 0; i < size; i++) {
            table[4 * i] = angleRad.applyAsDouble(i);
            table[4 * i + 1] = Turns.cos(table[4 * i] * Turns.PER_RADIAN);
            table[4 * i + 2] = Turns.sin(table[4 * i] * Turns.PER_RADIAN);
            table[4 * i + 3] = weight.applyAsDouble(i);
            sum += table[4 * i + 3];
        }
        for (int i = 0; i < size; i++) {
            table[4 * i + 3] /= sum;
        }
        return new Nodes(table);
    }

    int size() {
        return table.length / 4;
    }

    double angleRad(int node) {
        return table[4 * node];
    }

    double weight(int node) {
        return table[4 * node + 3];
    }

    /**
     * Sums a pattern over the rays cos e (cos a · ahead + sin a · left) + sin e · up, with every azimuth a and every elevation e.
     * The rays are fixed, so the sum is as smooth as the pattern.
     *
     * @param user its direction and the level one to its left, in the antenna's own axes
     * @param terms gets each ray's term
     */
    static double sum(
            GainFunction gain, Nodes azimuths, Nodes elevations, Orientation user, double @Nullable [] terms) {
        Vector3D ahead = user.boresight();
        Vector3D left = user.left();
        Vector3D up = user.up();
        double sum = 0;
        for (int e = 0; e < elevations.size(); e++) {
            double level = elevations.table[4 * e + 1];
            double rise = elevations.table[4 * e + 2];
            for (int a = 0; a < azimuths.size(); a++) {
                double along = level * azimuths.table[4 * a + 1];
                double across = level * azimuths.table[4 * a + 2];
                double term = elevations.weight(e)
                        * azimuths.weight(a)
                        * gain.at(
                                along * ahead.getX() + across * left.getX() + rise * up.getX(),
                                along * ahead.getY() + across * left.getY() + rise * up.getY(),
                                along * ahead.getZ() + across * left.getZ() + rise * up.getZ());
                sum += term;
                if (terms != null) {
                    terms[e * azimuths.size() + a] = term;
                }
            }
        }
        return sum;
    }
}
