package slewsim.internal.mobility;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;

/**
 * Where a group stays: a sector of a ring around the z axis, between two heights. It need not be convex.
 *
 * @param azimuthRad from +x towards +y; at most a full turn wide
 */
public record Region(Interval radiusM, Interval azimuthRad, Interval heightM) {
    private static final double FULL_TURN = 2 * Math.PI;

    /** How far past a wall rounding may leave a point that is on it. */
    private static final double SLACK_M = 1e-7;

    private static final double NARROWEST_M = 0.1;
    private static final double THINNEST_RING = 1e-3;

    /**
     * The first wall in the way of a straight motion.
     *
     * @param afterS infinite if there is none
     * @param normal of unit length
     */
    record Wall(double afterS, Vector3D normal) {
        private static final Wall NONE = new Wall(Double.POSITIVE_INFINITY, Vector3D.PLUS_K);

        private Wall orSooner(Wall other) {
            return other.afterS < afterS ? other : this;
        }
    }

    /** Whether straight legs fit in the region, seen from above. */
    public boolean isWide() {
        return radiusM.width() >= Math.max(NARROWEST_M, THINNEST_RING * radiusM.most())
                && radiusM.most() * azimuthRad.width() >= NARROWEST_M;
    }

    /** Whether there is room to climb. */
    public boolean isTall() {
        return heightM.width() >= NARROWEST_M;
    }

    boolean isRing() {
        return azimuthRad.width() >= FULL_TURN - 1e-12;
    }

    /** A point whose distance from the axis, azimuth and height are each uniform. */
    Vector3D draw(RandomGenerator random) {
        return point(radiusM.draw(random), azimuthRad.draw(random), heightM.draw(random));
    }

    /** A point that is uniform by volume, which is where motion that reflects off the walls settles. */
    Vector3D drawByVolume(RandomGenerator random) {
        Interval squared = new Interval(radiusM.least() * radiusM.least(), radiusM.most() * radiusM.most());
        return point(Math.sqrt(squared.draw(random)), azimuthRad.draw(random), heightM.draw(random));
    }

    /** The region flattened to one of its heights. */
    Region level(RandomGenerator random) {
        return new Region(radiusM, azimuthRad, Interval.of(heightM.draw(random)));
    }

    /** No two points of the region are farther apart than this. */
    double diameterBoundM() {
        double across = Math.min(2 * radiusM.most(), radiusM.width() + radiusM.most() * azimuthRad.width());
        return FastMath.hypot(across, heightM.width());
    }

    /** A part of the region that is {@code sideM} or more from its sides and {@code verticalM} from its floor and top. */
    Optional<Region> inset(double sideM, double verticalM) {
        double inner = isRing() && radiusM.least() == 0 ? 0 : radiusM.least() + sideM;
        double angle = 0;
        if (!isRing() && sideM > 0) {
            inner = Math.max(inner, sideM / FastMath.sin(azimuthRad.width() / 4));
            angle = FastMath.asin(sideM / inner);
        }
        if (inner > radiusM.most() - sideM || heightM.least() + verticalM > heightM.most() - verticalM) {
            return Optional.empty();
        }
        return Optional.of(new Region(
                new Interval(inner, radiusM.most() - sideM),
                new Interval(azimuthRad.least() + angle, azimuthRad.most() - angle),
                new Interval(heightM.least() + verticalM, heightM.most() - verticalM)));
    }

    /** Whether the straight line between two points of the region stays in it. */
    boolean connects(Vector3D fromM, Vector3D toM) {
        return wallAhead(fromM, toM.subtract(fromM)).afterS() >= 1;
    }

    /** The wall that a point of the region meets first at {@code velocity}. One that it is leaving does not count. */
    Wall wallAhead(Vector3D atM, Vector3D velocity) {
        Wall first = floorOrTop(atM, velocity).orSooner(cylinder(atM, velocity));
        if (isRing()) {
            return first;
        }
        return first.orSooner(side(atM, velocity, azimuthRad.least(), -1))
                .orSooner(side(atM, velocity, azimuthRad.most(), 1));
    }

    static Vector3D point(double radiusM, double azimuthRad, double heightM) {
        return new Vector3D(radiusM * FastMath.cos(azimuthRad), radiusM * FastMath.sin(azimuthRad), heightM);
    }

    private Wall floorOrTop(Vector3D atM, Vector3D velocity) {
        if (velocity.getZ() == 0) {
            return Wall.NONE;
        }
        double limitM = velocity.getZ() > 0 ? heightM.most() : heightM.least();
        return new Wall(Math.max(0, (limitM - atM.getZ()) / velocity.getZ()), Vector3D.PLUS_K);
    }

    private Wall cylinder(Vector3D atM, Vector3D velocity) {
        double speed = FastMath.hypot(velocity.getX(), velocity.getY());
        if (speed == 0) {
            return Wall.NONE;
        }
        double toNearestM = -(atM.getX() * velocity.getX() + atM.getY() * velocity.getY()) / speed;
        double missM = Math.abs(atM.getX() * velocity.getY() - atM.getY() * velocity.getX()) / speed;
        double toWallM = toNearestM > 0 && missM < radiusM.least()
                ? toNearestM - halfChord(radiusM.least(), missM)
                : toNearestM + halfChord(radiusM.most(), missM);
        double afterS = Math.max(0, toWallM) / speed;
        return new Wall(afterS, point(1, atM.add(afterS, velocity).getAlpha(), 0));
    }

    private static double halfChord(double radiusM, double missM) {
        return Math.sqrt(Math.max(0, (radiusM - missM) * (radiusM + missM)));
    }

    /** The half-plane at {@code edgeRad}, outside which azimuths are greater ({@code sense} 1) or smaller (-1). */
    private static Wall side(Vector3D atM, Vector3D velocity, double edgeRad, int sense) {
        Vector3D edge = point(1, edgeRad, 0);
        Vector3D outward = new Vector3D(-sense * edge.getY(), sense * edge.getX(), 0);
        double closing = velocity.dotProduct(outward);
        double gapM = -atM.dotProduct(outward);
        if (closing <= 0 || gapM < -SLACK_M) {
            return Wall.NONE;
        }
        double afterS = Math.max(0, gapM) / closing;
        return atM.add(afterS, velocity).dotProduct(edge) >= 0 ? new Wall(afterS, outward) : Wall.NONE;
    }
}
