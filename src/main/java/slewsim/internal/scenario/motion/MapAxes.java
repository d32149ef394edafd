package slewsim.internal.scenario.motion;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.option.Origin;

/**
 * How latitudes and longitudes become a scenario's x and y.
 *
 * @param offsetM what is added after the projection
 */
public record MapAxes(Origin origin, Vector3D offsetM) {
    /** Farther from its origin than this, a flat map is no use: the ground has dropped by 800 m. */
    private static final double FARTHEST_M = 1e5;

    /** A place's x and y, at z = 0. */
    public Vector3D ground(double latitudeDeg, double longitudeDeg) {
        Vector3D atM = projected(latitudeDeg, longitudeDeg).add(offsetM);
        return new Vector3D(atM.getX(), atM.getY(), 0);
    }

    /** What to say of a place that is off this map. */
    public Optional<String> tooFar(double latitudeDeg, double longitudeDeg) {
        double awayM = distanceM(latitudeDeg, longitudeDeg);
        return awayM > FARTHEST_M
                ? Optional.of("is " + Decimal.rounded(awayM / 1000, 3) + " km from the map's origin, " + origin
                        + "; check that the latitude and the longitude are not swapped")
                : Optional.empty();
    }

    /** In a straight line from the origin. */
    public double distanceM(double latitudeDeg, double longitudeDeg) {
        return projected(latitudeDeg, longitudeDeg).getNorm();
    }

    private Vector3D projected(double latitudeDeg, double longitudeDeg) {
        return origin.projection().apply(new Vector3D(longitudeDeg, latitudeDeg, origin.altitudeM()));
    }
}
