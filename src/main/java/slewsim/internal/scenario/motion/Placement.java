package slewsim.internal.scenario.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.input.Node;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Mover;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.MotionStatistics;
import slewsim.internal.trace.Selection;
import slewsim.internal.trace.option.TraceOptions.Format;

/**
 * A sensible place and aim for a station, given only where its users go.
 *
 * <p>It stands on a mast over users on the ground, or on the ground under users in the air. Where that would leave
 * much of their time outside the antennas' reach, it stands at their side instead, and faces them. With a limited
 * coverage, it serves the busiest part, and stands aside only if it still covers that.
 *
 * @param reason in words, for the user
 */
record Placement(Vector3D positionM, double azimuthDeg, double elevationDeg, String reason) {
    /** Inside the default cap of 60°, with a margin. */
    private static final double REACH_RAD = FastMath.toRadians(55);

    private static final double COVERED_SHARE = 0.9;
    private static final double FLYING_SHARE = 0.6;
    private static final double LOWEST_MAST_M = 6;
    private static final double TALLEST_MAST_M = 40;
    private static final double AIRBORNE_M = 10;

    /** A trace whose heights vary by more than this share of its width is no hillside. */
    private static final double STEEPEST_GROUND = 0.25;

    /** A lamp post, and the tilt and the range of a station in a street. */
    static final double STREET_MAST_M = 8;

    private static final double STREET_TILT_DEG = -10;
    private static final double STREET_RANGE_M = 300;
    private static final int SPOTS = 200;

    private static final int POINTS = 2000;
    private static final int SIDES = 8;

    static Placement over(Selection selection, double coverageM) {
        MotionStatistics survey = new MotionStatistics(selection.spanned());
        List<Vector3D> everywhere = points(selection.spanned(), survey.presentS());
        List<Vector3D> points = Double.isFinite(coverageM) ? busiest(everywhere, coverageM) : everywhere;
        Predicate<Placement> covers =
                side -> quantile(points, at -> across(at.subtract(side.positionM)), COVERED_SHARE) <= coverageM;
        Vector3D middleM = middle(points);
        Vector3D sizeM = survey.mostM().subtract(survey.leastM());
        boolean fromGround = selection.trace().heightsFromGround();
        double groundM = fromGround
                ? Math.min(selection.groundM(), survey.leastM().getZ())
                : survey.leastM().getZ();
        boolean flying = quantile(points, Vector3D::getZ, 0.75) - groundM >= AIRBORNE_M
                && selection.trace().format() != Format.SUMO_FCD
                && (fromGround || sizeM.getZ() > STEEPEST_GROUND * FastMath.hypot(sizeM.getX(), sizeM.getY()));
        if (flying) {
            Vector3D footM = new Vector3D(middleM.getX(), middleM.getY(), groundM);
            double lowestM = survey.leastM().getZ() - groundM;
            String ground = lowestM > SeaLevel.HIGHEST_M
                    ? "on the ground, if the heights do not count from sea level,"
                    : "on the ground";
            Placement side = beside(points, middleM, groundM, ground + " beside the flight");
            return quantile(points, at -> zenithRad(at.subtract(footM)), FLYING_SHARE) > REACH_RAD && covers.test(side)
                    ? side
                    : new Placement(footM, 0, 90, ground + " under the flight");
        }
        double neededM = quantile(
                points,
                at -> at.getZ() - middleM.getZ() + across(at.subtract(middleM)) / FastMath.tan(REACH_RAD),
                COVERED_SHARE);
        double mastM = Math.min(TALLEST_MAST_M, Math.max(LOWEST_MAST_M, Math.ceil(neededM)));
        String mast = "on a mast " + Decimal.exact(mastM) + " m above the users";
        Placement side = beside(points, middleM, middleM.getZ() + mastM, mast + ", at their side");
        return neededM > TALLEST_MAST_M && covers.test(side)
                ? side
                : new Placement(middleM.add(mastM, Vector3D.PLUS_K), 0, -90, mast);
    }

    /** For the busiest part of a trace, at a site's height and with its tilt. */
    static Placement at(Site site, Selection selection, double coverageM) {
        List<Vector3D> everywhere = points(selection.spanned(), new MotionStatistics(selection.spanned()).presentS());
        // A station at the side of its users has them in half of its coverage.
        List<Vector3D> points = busiest(everywhere, site.facesVertically() ? coverageM : coverageM / 2);
        Vector3D middleM = middle(points);
        if (site.facesVertically()) {
            Vector3D positionM = new Vector3D(middleM.getX(), middleM.getY(), site.heightM());
            return new Placement(positionM, 0, site.elevationDeg(), "in the middle of the users");
        }
        Placement side = beside(points, middleM, site.heightM(), "at the side of the users");
        return new Placement(side.positionM, side.azimuthDeg, site.elevationDeg(), side.reason);
    }

    /**
     * The same kind of station among buildings. One that serves a flight goes onto any roof that it is under. Any other
     * stands over a point that users pass, and faces the way in which it has the most of them in sight and in reach.
     */
    Placement among(Buildings buildings, Selection selection, double mastM, double coverageM) {
        if (buildings.all().isEmpty()) {
            return this;
        }
        if (elevationDeg > 0) {
            Vector3D footM = Buildings.lifted(positionM);
            OptionalDouble roofM = buildings.around(footM).stream()
                    .mapToDouble(Building::heightM)
                    .max();
            return roofM.isEmpty()
                    ? new Placement(footM, azimuthDeg, elevationDeg, reason)
                    : new Placement(
                            at(footM, roofM.getAsDouble() + Buildings.LOWEST_USER_M),
                            azimuthDeg,
                            elevationDeg,
                            "on a roof near the flight");
        }
        List<Vector3D> points =
                points(selection.spanned(), new MotionStatistics(selection.spanned()).presentS()).stream()
                        .map(Buildings::lifted)
                        .toList();
        Placement best = this;
        long most = -1;
        for (int i = 0; i < points.size(); i += 1 + points.size() / SPOTS) {
            Vector3D spotM = at(points.get(i), mastM);
            if (!buildings.around(spotM).isEmpty()) {
                continue;
            }
            List<Vector3D> seenM = points.stream()
                    .filter(point -> across(point.subtract(spotM)) <= Math.min(coverageM, STREET_RANGE_M)
                            && buildings.clear(point, spotM, List.of()))
                    .toList();
            for (int azimuth = -180; azimuth < 180; azimuth += 15) {
                Vector3D ahead = new Vector3D(FastMath.toRadians(azimuth), FastMath.toRadians(STREET_TILT_DEG));
                long served = seenM.stream()
                        .filter(point ->
                                Directions.dot(Directions.unit(point.subtract(spotM)), ahead) > FastMath.cos(REACH_RAD))
                        .count();
                if (served > most) {
                    most = served;
                    best = new Placement(
                            spotM,
                            azimuth,
                            STREET_TILT_DEG,
                            "outdoors, on a mast of " + Decimal.exact(mastM) + " m where it sees the most users");
                }
            }
        }
        return best;
    }

    private static Vector3D at(Vector3D footM, double heightM) {
        return new Vector3D(Decimal.toPlaces(footM.getX(), 1), Decimal.toPlaces(footM.getY(), 1), heightM);
    }

    /** The value for {@code station.position_m}, to a decimetre. */
    Node positionNode() {
        return Node.of(rounded());
    }

    /** The value for {@code station.facing}. */
    Node facingNode() {
        return Math.abs(elevationDeg) == 90
                ? Node.word(elevationDeg > 0 ? "up" : "down")
                : Node.Mapping.EMPTY
                        .with("azimuth_deg", Node.of(azimuthDeg))
                        .with("elevation_deg", Node.of(elevationDeg));
    }

    /** Says where the station is and, if its aim is used, which way it faces. */
    String note(boolean withAim) {
        String facing = facingNode() instanceof Node.Scalar word
                ? word.text()
                : "azimuth " + Decimal.exact(azimuthDeg) + "°, elevation " + Decimal.exact(elevationDeg) + "°";
        return "Placed the station " + reason + ": at "
                + Arrays.stream(rounded()).mapToObj(Decimal::exact).collect(Collectors.joining(", ", "[", "] m"))
                + (withAim ? ", facing " + facing : "") + ".";
    }

    private double[] rounded() {
        return Arrays.stream(positionM.toArray())
                .map(value -> Decimal.toPlaces(value, 1))
                .toArray();
    }

    /** Of the compass points, the one from which the station can come nearest and still have the users before it. */
    private static Placement beside(List<Vector3D> points, Vector3D middleM, double heightM, String reason) {
        ToDoubleFunction<Integer> backM = azimuthDeg -> {
            Vector3D ahead = new Vector3D(FastMath.toRadians(azimuthDeg), 0);
            Vector3D left = Vector3D.PLUS_K.crossProduct(ahead);
            return quantile(
                    points,
                    at -> FastMath.hypot(at.subtract(middleM).dotProduct(left), at.getZ() - heightM)
                                    / FastMath.tan(REACH_RAD)
                            - at.subtract(middleM).dotProduct(ahead),
                    COVERED_SHARE);
        };
        int azimuthDeg = IntStream.range(0, SIDES)
                .mapToObj(side -> 180 - side * 360 / SIDES)
                .min(Comparator.comparingDouble(backM))
                .orElseThrow();
        double awayM = backM.applyAsDouble(azimuthDeg);
        Vector3D positionM = new Vector3D(middleM.getX(), middleM.getY(), heightM)
                .subtract(awayM, new Vector3D(FastMath.toRadians(azimuthDeg), 0));
        double elevationRad = FastMath.atan2(middleM.getZ() - heightM, Math.max(0, awayM));
        return new Placement(positionM, azimuthDeg, Math.rint(FastMath.toDegrees(elevationRad)), reason);
    }

    /** The most points that lie within a radius of one of them, seen from above. */
    private static List<Vector3D> busiest(List<Vector3D> points, double radiusM) {
        return points.stream()
                .limit(POINTS)
                .map(centre -> points.stream()
                        .filter(at -> across(at.subtract(centre)) <= radiusM)
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    /** Positions at even steps of the users' time, so that a place counts by how long users are there. */
    private static List<Vector3D> points(List<Mover> movers, double presentS) {
        if (presentS == 0) {
            return movers.stream()
                    .flatMap(mover -> mover.route().legs())
                    .map(Leg::toM)
                    .toList();
        }
        List<Vector3D> points = new ArrayList<>();
        double stepS = presentS / POINTS;
        double dueS = stepS / 2;
        for (Mover mover : movers) {
            for (Leg leg : mover.route()) {
                for (; dueS < leg.durationS() && points.size() < POINTS; dueS += stepS) {
                    points.add(leg.positionAt(leg.startS() + dueS));
                }
                dueS -= leg.durationS();
            }
        }
        return points;
    }

    private static Vector3D middle(List<Vector3D> points) {
        return new Vector3D(
                quantile(points, Vector3D::getX, 0.5),
                quantile(points, Vector3D::getY, 0.5),
                quantile(points, Vector3D::getZ, 0.5));
    }

    private static double quantile(List<Vector3D> points, ToDoubleFunction<Vector3D> measure, double share) {
        return points.stream().mapToDouble(measure).sorted().toArray()[(int) (share * points.size())];
    }

    private static double across(Vector3D vector) {
        return FastMath.hypot(vector.getX(), vector.getY());
    }

    private static double zenithRad(Vector3D vector) {
        return FastMath.atan2(across(vector), vector.getZ());
    }
}
