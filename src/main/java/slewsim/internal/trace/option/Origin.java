package slewsim.internal.trace.option;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Range;
import slewsim.internal.input.Value;
import slewsim.internal.numeric.Decimal;

/** The point of WGS84 at which east, north and up are all 0. */
public record Origin(double latitudeDeg, double longitudeDeg, double altitudeM) {
    private static final double EQUATOR_RADIUS_M = 6_378_137;
    private static final double FLATTENING = 1 / 298.257223563;
    private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

    public static Origin read(Value value) {
        double[] given = value.numbers(3, Range.of(-1e7, 1e7));
        if (!isOnEarth(given[1], given[0])) {
            throw value.error("expected [latitude, longitude, altitude], with degrees within ±90 and ±180");
        }
        return new Origin(given[0], given[1], given[2]);
    }

    /** Longitudes may be counted from -180° or from 0°. */
    public static boolean isOnEarth(double longitudeDeg, double latitudeDeg) {
        return Math.abs(latitudeDeg) <= 90 && longitudeDeg >= -180 && longitudeDeg <= 360;
    }

    /** Takes (longitude, latitude, altitude) to east, north and up, by way of Earth-centred axes. */
    public UnaryOperator<Vector3D> projection() {
        double longitudeRad = FastMath.toRadians(longitudeDeg);
        Vector3D centreM = earthCentred(new Vector3D(longitudeDeg, latitudeDeg, altitudeM));
        Vector3D up = new Vector3D(longitudeRad, FastMath.toRadians(latitudeDeg));
        Vector3D east = new Vector3D(-FastMath.sin(longitudeRad), FastMath.cos(longitudeRad), 0);
        Vector3D north = up.crossProduct(east);
        return point -> {
            Vector3D awayM = earthCentred(point).subtract(centreM);
            return new Vector3D(awayM.dotProduct(east), awayM.dotProduct(north), awayM.dotProduct(up));
        };
    }

    private static Vector3D earthCentred(Vector3D point) {
        Vector3D up = new Vector3D(FastMath.toRadians(point.getX()), FastMath.toRadians(point.getY()));
        double normalM = EQUATOR_RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * up.getZ() * up.getZ());
        return new Vector3D(
                (normalM + point.getZ()) * up.getX(),
                (normalM + point.getZ()) * up.getY(),
                (normalM * (1 - ECCENTRICITY_SQUARED) + point.getZ()) * up.getZ());
    }

    public double[] toArray() {
        return new double[] {latitudeDeg, longitudeDeg, altitudeM};
    }

    @Override
    public String toString() {
        return Arrays.stream(toArray()).mapToObj(Decimal::exact).toList().toString();
    }
}
