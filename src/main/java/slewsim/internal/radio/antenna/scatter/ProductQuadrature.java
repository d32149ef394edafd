package slewsim.internal.radio.antenna.scatter;

import java.util.function.IntToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Directions;
import slewsim.internal.numeric.Turns;
import slewsim.internal.radio.antenna.GainFunction;

/**
 * Sums a gain over the rays cos e (cos a · ahead + sin a · left) + sin e · up, with every azimuth a of one rule and every
 * elevation e of another. The rays are fixed, so the sum is as smooth as the gain.
 *
 * @param azimuths each node's cosine, sine and weight in turn
 * @param elevations likewise
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record ProductQuadrature(GainFunction gain, double[] azimuths, double[] elevations) {
    /** The nodes of a rule for angles of a deviation. */
    static double[] nodes(NormalRule rule, double deviationRad) {
        return nodes(rule.size(), i -> rule.node(i) * deviationRad, rule::weight);
    }

    static double[] nodes(int size, IntToDoubleFunction angleRad, IntToDoubleFunction weight) {
        double[] nodes = new double[3 * size];
        for (int i = 0; i < size; i++) {
            double turns = angleRad.applyAsDouble(i) * Turns.PER_RADIAN;
            nodes[3 * i] = Turns.cos(turns);
            nodes[3 * i + 1] = Turns.sin(turns);
            nodes[3 * i + 2] = weight.applyAsDouble(i);
        }
        return nodes;
    }

    /** Both vectors are in the antenna's own axes, and up is ahead × left. Each ray's term goes to {@code terms}. */
    double sum(Vector3D ahead, Vector3D left, double @Nullable [] terms) {
        Vector3D up = Directions.cross(ahead, left);
        double sum = 0;
        int ray = 0;
        for (int e = 0; e < elevations.length; e += 3) {
            double cos = elevations[e];
            double sin = elevations[e + 1];
            for (int a = 0; a < azimuths.length; a += 3) {
                double along = cos * azimuths[a];
                double across = cos * azimuths[a + 1];
                double term = elevations[e + 2]
                        * azimuths[a + 2]
                        * gain.at(
                                along * ahead.getX() + across * left.getX() + sin * up.getX(),
                                along * ahead.getY() + across * left.getY() + sin * up.getY(),
                                along * ahead.getZ() + across * left.getZ() + sin * up.getZ());
                sum += term;
                if (terms != null) {
                    terms[ray++] = term;
                }
            }
        }
        return sum;
    }
}
