package slewsim.internal.scenario.motion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Mover;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.MotionStatistics;
import slewsim.internal.trace.Selection;
import slewsim.internal.trace.option.TraceOptions.Format;

/** Finds a sensible place and aim for a station, given only where its users go. With a limited coverage, it serves the busiest part. */
final class Placer {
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
    private static final double STREET_MAST_M = 8;

    private static final double STREET_TILT_DEG = -10;
    private static final double STREET_RANGE_M = 300;
    private static final int SPOTS = 200;
    private static final int POINTS = 2000;
    private static final int SIDES = 8;

    private final Selection selection;
    private final double coverageM;
    private final Buildings buildings;
    private final MotionStatistics survey;

    /** Positions at even steps of the users' time, so that a place counts by how long users are there. */
    private final List<Vector3D> everywhere = new ArrayList<>();

    Placer(Selection selection, double coverageM, Buildings buildings) {
        this.selection = selection;
        this.coverageM = coverageM;
        this.buildings = buildings;
        survey = new MotionStatistics(selection.spanned());
        double stepS = survey.presentS() / POINTS;
        double dueS = stepS / 2;
        for (Mover mover : selection.spanned()) {
            for (Leg leg : mover.route()) {
                if (stepS == 0) {
                    everywhere.add(leg.toM());
                }
                for (; dueS < leg.durationS() && everywhere.size() < POINTS; dueS += stepS) {
                    everywhere.add(leg.positionAt(leg.startS() + dueS));
                }
                dueS -= leg.durationS();
            }
        }
    }

    /**
     * On a mast over users on the ground, or on the ground under users in the air. Where that would leave much of their
     * time outside the antennas' reach, at their side instead, and facing them, if it still covers them from there.
     */
    Placement over() {
        List<Vector3D> points = busiest(coverageM);
        Vector3D middleM = middle(points);
        Vector3D sizeM = survey.mostM().subtract(survey.leastM());
        double lowestM = survey.leastM().getZ();
        boolean fromGround = selection.trace().heightsFromGround();
        double groundM = fromGround ? Math.min(selection.groundM(), lowestM) : lowestM;
        boolean flying = quantile(points, Vector3D::getZ, 0.75) - groundM >= AIRBORNE_M
                && selection.trace().format() != Format.SUMO_FCD
                && (fromGround || sizeM.getZ() > STEEPEST_GROUND * across(sizeM, Vector3D.ZERO));
        Placement central;
        Placement side;
        boolean outOfReach;
        if (flying) {
            Vector3D footM = new Vector3D(middleM.getX(), middleM.getY(), groundM);
            boolean high = lowestM - groundM > SeaLevel.HIGHEST_M;
            String ground = "on the ground" + (high ? ", if the heights do not count from sea level," : "");
            central = new Placement(footM, 0, 90, ground + " under the flight");
            side = beside(points, groundM, ground + " beside the flight");
            outOfReach = quantile(points, at -> FastMath.atan2(across(at, footM), at.getZ() - groundM), FLYING_SHARE)
                    > REACH_RAD;
        } else {
            double neededM = quantile(
                    points,
                    at -> at.getZ() - middleM.getZ() + across(at, middleM) / FastMath.tan(REACH_RAD),
                    COVERED_SHARE);
            double mastM = Math.min(TALLEST_MAST_M, Math.max(LOWEST_MAST_M, Math.ceil(neededM)));
            String mast = "on a mast " + Decimal.exact(mastM) + " m above the users";
            central = new Placement(middleM.add(mastM, Vector3D.PLUS_K), 0, -90, mast);
            side = beside(points, middleM.getZ() + mastM, mast + ", at their side");
            outOfReach = neededM > TALLEST_MAST_M;
        }
        boolean covers = quantile(points, at -> across(at, side.positionM()), COVERED_SHARE) <= coverageM;
        return amongBuildings(outOfReach && covers ? side : central, STREET_MAST_M);
    }

    /** At a site's height and with its tilt. */
    Placement at(Site site) {
        // A station at the side of its users has them in half of its coverage.
        List<Vector3D> points = busiest(site.facesVertically() ? coverageM : coverageM / 2);
        Placement level = site.facesVertically()
                ? new Placement(atHeight(middle(points), site.heightM()), 0, 0, "in the middle of the users")
                : beside(points, site.heightM(), "at the side of the users");
        Placement tilted = new Placement(level.positionM(), level.azimuthDeg(), site.elevationDeg(), level.reason());
        return amongBuildings(tilted, site.heightM());
    }

    /**
     * The same kind of station among any buildings. One that serves a flight goes onto any roof that it is under. Any other
     * stands over a point that users pass, and faces the way in which it has the most of them in sight and in reach.
     */
    private Placement amongBuildings(Placement open, double mastM) {
        if (buildings.all().isEmpty()) {
            return open;
        }
        if (open.elevationDeg() > 0) {
            Vector3D footM = Buildings.lifted(open.positionM());
            OptionalDouble roofM = buildings.around(footM).stream()
                    .mapToDouble(Building::heightM)
                    .max();
            Vector3D atM = roofM.isEmpty() ? footM : atHeight(footM, roofM.getAsDouble() + Buildings.LOWEST_USER_M);
            String reason = roofM.isEmpty() ? open.reason() : "on a roof near the flight";
            return new Placement(atM, open.azimuthDeg(), open.elevationDeg(), reason);
        }
        List<Vector3D> points = everywhere.stream().map(Buildings::lifted).toList();
        String reason = "outdoors, on a mast of " + Decimal.exact(mastM) + " m where it sees the most users";
        Placement best = open;
        long most = -1;
        for (int i = 0; i < points.size(); i += 1 + points.size() / SPOTS) {
            Vector3D spotM = atHeight(points.get(i), mastM);
            if (!buildings.around(spotM).isEmpty()) {
                continue;
            }
            List<Vector3D> seen = points.stream()
                    .filter(point -> across(point, spotM) <= Math.min(coverageM, STREET_RANGE_M))
                    .filter(point -> buildings.clear(point, spotM, List.of()))
                    .map(point -> Directions.unit(point.subtract(spotM)))
                    .toList();
            for (int azimuth = -180; azimuth < 180; azimuth += 15) {
                Vector3D ahead = new Vector3D(FastMath.toRadians(azimuth), FastMath.toRadians(STREET_TILT_DEG));
                long served = seen.stream()
                        .filter(way -> Directions.dot(way, ahead) > FastMath.cos(REACH_RAD))
                        .count();
                if (served > most) {
                    most = served;
                    best = new Placement(spotM, azimuth, STREET_TILT_DEG, reason);
                }
            }
        }
        return best;
    }

    /** Of the compass points, the one from which the station can come nearest and still have the users before it. */
    private static Placement beside(List<Vector3D> points, double heightM, String reason) {
        Vector3D middleM = middle(points);
        ToDoubleFunction<Integer> backM = azimuthDeg -> {
            Vector3D ahead = new Vector3D(FastMath.toRadians(azimuthDeg), 0);
            Vector3D left = Vector3D.PLUS_K.crossProduct(ahead);
            ToDoubleFunction<Vector3D> neededM = at -> {
                double asideM = FastMath.hypot(at.subtract(middleM).dotProduct(left), at.getZ() - heightM);
                return asideM / FastMath.tan(REACH_RAD) - at.subtract(middleM).dotProduct(ahead);
            };
            return quantile(points, neededM, COVERED_SHARE);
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
    private List<Vector3D> busiest(double radiusM) {
        return everywhere.stream()
                .limit(Double.isFinite(radiusM) ? POINTS : 1)
                .map(centre -> everywhere.stream()
                        .filter(at -> across(at, centre) <= radiusM)
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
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

    /** Over a point, to a decimetre. */
    private static Vector3D atHeight(Vector3D footM, double heightM) {
        return new Vector3D(Decimal.toPlaces(footM.getX(), 1), Decimal.toPlaces(footM.getY(), 1), heightM);
    }

    /** The distance as seen from above. */
    private static double across(Vector3D a, Vector3D b) {
        return FastMath.hypot(a.getX() - b.getX(), a.getY() - b.getY());
    }
}
