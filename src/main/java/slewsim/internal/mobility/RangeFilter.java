package slewsim.internal.mobility;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/** The ground within {@code radiusM} of a point, and all above and below it. */
public record RangeFilter(Vector3D centreM, double radiusM) {

    /** The part of a finite route that is covered. Elsewhere the user is absent. */
    public Route clip(Route route) {
        return () -> route.legs().map(this::clip).flatMap(Optional::stream).iterator();
    }

    private Optional<Leg> clip(Leg leg) {
        Vector3D fromM = flat(leg.fromM().subtract(centreM));
        Vector3D stepM = flat(leg.toM().subtract(leg.fromM()));
        boolean startsInside = fromM.getNorm() <= radiusM;
        boolean endsInside = flat(leg.toM().subtract(centreM)).getNorm() <= radiusM;
        if ((startsInside && endsInside) || stepM.getNormSq() == 0) {
            return startsInside ? Optional.of(leg) : Optional.empty();
        }
        double nearest = -fromM.dotProduct(stepM) / stepM.getNormSq();
        double half =
                FastMath.sqrt((radiusM * radiusM - fromM.add(nearest, stepM).getNormSq()) / stepM.getNormSq());
        double enterS = startsInside ? leg.startS() : leg.startS() + (nearest - half) * leg.durationS();
        double leaveS = endsInside ? leg.endS() : leg.startS() + (nearest + half) * leg.durationS();
        // A line that misses the circle makes these NaN.
        return enterS < leg.endS() && leaveS > leg.startS() && enterS < leaveS
                ? Optional.of(leg.during(enterS, leaveS))
                : Optional.empty();
    }

    private static Vector3D flat(Vector3D vector) {
        return new Vector3D(vector.getX(), vector.getY(), 0);
    }
}
