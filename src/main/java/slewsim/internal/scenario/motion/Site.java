package slewsim.internal.scenario.motion;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Pose;
import slewsim.internal.mobility.Mover;
import slewsim.internal.numeric.Decimal;

/**
 * What a scenario says about the kind of place that it describes, apart from where that place is.
 *
 * @param heightM the station's z
 * @param elevationDeg of the direction that the station faces
 * @param rangeM how far its users go from the station, seen from above
 * @param userHeightM the z of its lowest user
 */
public record Site(double heightM, double elevationDeg, double rangeM, double userHeightM) {
    private static final MathContext ONE_DIGIT = new MathContext(1, RoundingMode.UP);

    /** The site of a station whose users move for {@code durationS}. The range is rounded up to one digit. */
    public static Site of(Pose station, List<Mover> users, double durationS) {
        List<Vector3D> pointsM = users.stream()
                .flatMap(user -> user.route().during(0, durationS).legs())
                .flatMap(leg -> Stream.of(leg.fromM(), leg.toM()))
                .toList();
        double farthestM = pointsM.stream()
                .map(at -> at.subtract(station.centreM()))
                .mapToDouble(offset -> FastMath.hypot(offset.getX(), offset.getY()))
                .reduce(1, Math::max);
        double lowestM = pointsM.stream().mapToDouble(Vector3D::getZ).min().orElse(0);
        return new Site(
                station.centreM().getZ(),
                Decimal.toPlaces(FastMath.toDegrees(station.z().getDelta()), 1),
                new BigDecimal(Decimal.toPlaces(farthestM, 1), ONE_DIGIT).doubleValue(),
                Decimal.toPlaces(lowestM, 1));
    }

    /** Whether the station faces straight up or down, and so has its users all round it. */
    boolean facesVertically() {
        return Math.abs(elevationDeg) == 90;
    }
}
