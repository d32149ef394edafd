package slewsim.internal.radio.antenna;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;

/** A pattern's mean over Gaussian angles around the direct path, by the trapezoid rule in both. */
final class GaussianScatter implements ScatterGain {
    private static final double DEVIATIONS = 4;
    private static final double STEP = 1.5;

    private final RadiationPattern pattern;
    private final Node[] azimuths;
    private final Node[] elevations;

    private record Node(double cos, double sin, double weight) {}

    GaussianScatter(RadiationPattern pattern, AngularSpread.Gaussian spread) {
        this.pattern = pattern;
        this.azimuths = nodes(spread.azimuthRad(), pattern.featureRad());
        this.elevations = nodes(spread.elevationRad(), pattern.featureRad());
    }

    private static Node[] nodes(double deviationRad, double featureRad) {
        double step = STEP * featureRad / FastMath.hypot(deviationRad, featureRad);
        int half = (int) Math.ceil(DEVIATIONS / step);
        Node[] nodes = new Node[2 * half + 1];
        for (int i = -half; i <= half; i++) {
            double z = i * step;
            double weight = step * FastMath.exp(-z * z / 2) / Math.sqrt(2 * FastMath.PI);
            nodes[i + half] = new Node(FastMath.cos(z * deviationRad), FastMath.sin(z * deviationRad), weight);
        }
        return nodes;
    }

    @Override
    public double meanShape(Orientation antenna, Vector3D towards, Vector3D vertical) {
        Vector3D ahead = antenna.toOwn(towards);
        Vector3D left = antenna.toOwn(Directions.levelLeft(towards, vertical));
        Vector3D up = Directions.cross(ahead, left);
        double sum = 0;
        for (Node azimuth : azimuths) {
            Vector3D level = Directions.mix(azimuth.cos(), ahead, azimuth.sin(), left);
            for (Node elevation : elevations) {
                Vector3D ray = Directions.mix(elevation.cos(), level, elevation.sin(), up);
                sum += azimuth.weight() * elevation.weight() * pattern.shape(ray.getX(), ray.getY(), ray.getZ());
            }
        }
        return sum;
    }
}
