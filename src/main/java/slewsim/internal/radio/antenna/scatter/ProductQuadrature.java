package slewsim.internal.radio.antenna.scatter;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Directions;
import slewsim.internal.numeric.Turns;
import slewsim.internal.radio.antenna.GainFunction;

/** Every azimuth of one rule with every elevation of another. The rays are fixed, so the mean is as smooth as the gain. */
final class ProductQuadrature implements Quadrature {
    private final GainFunction gain;
    private final double[] azimuths;
    private final double[] elevations;

    ProductQuadrature(
            GainFunction gain, NormalRule azimuth, double azimuthRad, NormalRule elevation, double elevationRad) {
        this.gain = gain;
        this.azimuths = nodes(azimuth, azimuthRad);
        this.elevations = nodes(elevation, elevationRad);
    }

    /** Each node's cosine, sine and weight in turn. */
    private static double[] nodes(NormalRule rule, double deviationRad) {
        double[] nodes = new double[3 * rule.size()];
        for (int i = 0; i < rule.size(); i++) {
            double turns = rule.node(i) * deviationRad / (2 * FastMath.PI);
            nodes[3 * i] = Turns.cos(turns);
            nodes[3 * i + 1] = Turns.sin(turns);
            nodes[3 * i + 2] = rule.weight(i);
        }
        return nodes;
    }

    @Override
    public double mean(Vector3D ahead, Vector3D left) {
        Vector3D up = Directions.cross(ahead, left);
        double sum = 0;
        for (int e = 0; e < elevations.length; e += 3) {
            double cos = elevations[e];
            double sin = elevations[e + 1];
            double row = 0;
            for (int a = 0; a < azimuths.length; a += 3) {
                double along = cos * azimuths[a];
                double across = cos * azimuths[a + 1];
                row += azimuths[a + 2]
                        * gain.at(
                                along * ahead.getX() + across * left.getX() + sin * up.getX(),
                                along * ahead.getY() + across * left.getY() + sin * up.getY(),
                                along * ahead.getZ() + across * left.getZ() + sin * up.getZ());
            }
            sum += elevations[e + 2] * row;
        }
        return sum;
    }
}
