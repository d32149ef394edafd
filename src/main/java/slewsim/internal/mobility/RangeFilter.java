package slewsim.internal.mobility;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The ground within {@code radiusM} of any of some points, and all above and below it. */
public record RangeFilter(List<Vector3D> centresM, double radiusM) {
    /** The part of a finite route that is covered. Elsewhere the user is absent. */
    public Route clip(Route route) {
        return () -> route.legs().flatMap(leg -> clip(leg).stream()).iterator();
    }

    /** Parts that circles share, or at whose ends they touch, are joined. */
    private List<Leg> clip(Leg leg) {
        List<Leg> parts = new ArrayList<>();
        centresM.forEach(centreM -> clip(leg, centreM).ifPresent(parts::add));
        parts.sort(Comparator.comparingDouble(Leg::startS));
        List<Leg> joined = new ArrayList<>();
        for (Leg part : parts) {
            Leg last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last == null || part.startS() > last.endS()) {
                joined.add(part);
            } else if (part.endS() > last.endS()) {
                joined.set(joined.size() - 1, leg.during(last.startS(), part.endS()));
            }
        }
        return joined;
    }

    private Optional<Leg> clip(Leg leg, Vector3D centreM) {
        Vector3D fromM = flat(leg.fromM().subtract(centreM));
        Vector3D stepM = flat(leg.toM().subtract(leg.fromM()));
        boolean startsInside = fromM.getNorm() <= radiusM;
        boolean endsInside = flat(leg.toM().subtract(centreM)).getNorm() <= radiusM;
        if ((startsInside && endsInside) || stepM.getNormSq() == 0) {
            return startsInside ? Optional.of(leg) : Optional.empty();
        }
        double nearest = -fromM.dotProduct(stepM) / stepM.getNormSq();
        double half = Math.sqrt((radiusM * radiusM - fromM.add(nearest, stepM).getNormSq()) / stepM.getNormSq());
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
