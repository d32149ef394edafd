package slewsim.internal.python;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Directions;
import slewsim.policy.Hardware;

/**
 * Boresights as points of the square [−1, 1]², by the azimuthal equidistant projection: the centre is the array's normal,
 * and the unit circle is as far from it as a mount turns. Unlike a pair of angles, it has no seam and no pole in front of
 * the array.
 */
record TargetMap(Hardware hardware) {
    /** The allowed boresight that a point stands for. One outside the circle stands for the rim. */
    Vector3D boresight(Vector2D point) {
        double radius = point.getNorm();
        if (radius == 0) {
            return Vector3D.PLUS_K;
        }
        double zenithRad = FastMath.min(radius, 1) * hardware.maxZenithRad();
        double across = FastMath.sin(zenithRad) / radius;
        return hardware.nearestInCap(
                new Vector3D(across * point.getX(), across * point.getY(), FastMath.cos(zenithRad)));
    }

    /** The point of an allowed boresight. */
    Vector2D point(Vector3D boresight) {
        if (hardware.maxZenithRad() == 0) {
            return Vector2D.ZERO;
        }
        double radius = Directions.zenith(boresight) / hardware.maxZenithRad();
        if (Directions.alongNormal(boresight)) {
            return new Vector2D(radius, 0);
        }
        Vector2D across = new Vector2D(boresight.getX(), boresight.getY());
        return across.scalarMultiply(radius / across.getNorm());
    }
}
