package slewsim.internal.python;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import org.hipparchus.util.FastMath;
import slewsim.internal.actuator.AzElMount;
import slewsim.internal.actuator.Mount;
import slewsim.internal.geometry.Directions;
import slewsim.internal.observe.StationHardware;

/**
 * Boresights as points of the square [−1, 1]², by the azimuthal equidistant projection: the centre is the array's normal,
 * and the unit circle is as far from it as a mount turns. Unlike a pair of angles, it has no seam and no pole in front of
 * the array.
 */
record TargetMap(Mount mount, double maxZenithRad) {
    /** Steps along an azimuth stop, from the lowest elevation to the highest: a degree each at most. */
    private static final int STEPS = 180;

    private static final double ROUNDING_DEG = 1e-6;

    static TargetMap of(StationHardware hardware) {
        Mount mount = hardware.actuator().mount();
        return new TargetMap(mount, mount instanceof AzElMount turret ? farthestRad(turret) : mount.maxZenithRad());
    }

    /**
     * How far a turret turns from the normal, rounded up to a degree. Its own bound adds up the joints' ranges, which
     * would leave most of the square out of reach. The farthest boresight is on an azimuth stop, or behind the array.
     */
    private static double farthestRad(AzElMount turret) {
        double farthestRad = Directions.zenith(turret.nearest(Vector3D.MINUS_K));
        for (int stop = 0; stop <= 1; stop++) {
            for (int step = 0; step <= STEPS; step++) {
                Vector3D boresight = turret.nearest(turret.betweenStops(stop, (double) step / STEPS));
                farthestRad = Math.max(farthestRad, Directions.zenith(boresight));
            }
        }
        return Math.ceil(Math.max(0, FastMath.toDegrees(farthestRad) - ROUNDING_DEG)) / 180 * Math.PI;
    }

    /** The allowed boresight that a point stands for. One outside the circle stands for the rim. */
    Vector3D boresight(Vector2D point) {
        double radius = point.getNorm();
        if (radius == 0) {
            return Vector3D.PLUS_K;
        }
        double zenithRad = Math.min(radius, 1) * maxZenithRad;
        double across = FastMath.sin(zenithRad) / radius;
        return mount.nearest(new Vector3D(across * point.getX(), across * point.getY(), FastMath.cos(zenithRad)));
    }

    /** The point of an allowed boresight. */
    Vector2D point(Vector3D boresight) {
        if (maxZenithRad == 0) {
            return Vector2D.ZERO;
        }
        double radius = Directions.zenith(boresight) / maxZenithRad;
        if (Directions.alongNormal(boresight)) {
            return new Vector2D(radius, 0);
        }
        Vector2D across = new Vector2D(boresight.getX(), boresight.getY());
        return across.scalarMultiply(radius / across.getNorm());
    }
}
