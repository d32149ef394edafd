package slewsim.internal.mobility;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.numeric.Decimal;

/** Routes as short text, for tests to compare. */
public final class Routes {
    private Routes() {}

    /**
     * A finite route as "time@x,y,z" points, to nine digits. " > " is a leg, " | " a jump or a gap, and a last "..."
     * says that the user stays.
     */
    public static String text(Route route) {
        StringBuilder text = new StringBuilder();
        String last = "";
        for (Leg leg : route) {
            String start = point(leg.startS(), leg.fromM());
            text.append(start.equals(last) ? "" : last.isEmpty() ? start : " | " + start);
            if (Double.isInfinite(leg.endS())) {
                return text + " ...";
            }
            last = point(leg.endS(), leg.toM());
            text.append(leg.durationS() > 0 ? " > " + last : "");
        }
        return text.toString();
    }

    /** Each user as "id: route". */
    public static List<String> text(List<Mover> movers) {
        return movers.stream()
                .map(mover -> mover.id() + ": " + text(mover.route()))
                .toList();
    }

    private static String point(double timeS, Vector3D atM) {
        return Decimal.rounded(timeS, 9) + "@"
                + Arrays.stream(atM.toArray())
                        .mapToObj(value -> Decimal.rounded(value, 9))
                        .collect(Collectors.joining(","));
    }
}
