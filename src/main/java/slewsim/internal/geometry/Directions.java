package slewsim.internal.geometry;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Arctangent;

/** Unit vectors in array axes, and their two angles: the azimuth from X towards Y, and the zenith angle from Z. */
public final class Directions {
    /** Directions closer than this, in radians, are the same one. */
    private static final double SAME = 1e-12;

    private Directions() {}

    public static Vector3D of(double azimuthRad, double zenithRad) {
        double sine = FastMath.sin(zenithRad);
        return new Vector3D(sine * FastMath.cos(azimuthRad), sine * FastMath.sin(azimuthRad), FastMath.cos(zenithRad));
    }

    /** From −π to π; 0 along the normal. */
    public static double azimuth(Vector3D direction) {
        return alongNormal(direction) ? 0 : Arctangent.of(direction.getY(), direction.getX());
    }

    public static double zenith(Vector3D direction) {
        return Arctangent.of(offNormal(direction), direction.getZ());
    }

    /** Whether the direction has no azimuth of its own. */
    public static boolean alongNormal(Vector3D direction) {
        return offNormal(direction) < SAME;
    }

    public static boolean same(Vector3D a, Vector3D b) {
        return a.distanceSq(b) < SAME * SAME;
    }

    /** The angle between two unit vectors, accurate for small angles too. */
    public static double angle(Vector3D a, Vector3D b) {
        return 2 * Arctangent.of(a.distance(b), a.add(b).getNorm());
    }

    /** A vector's direction. What is at the very origin counts as on the array's normal. */
    public static Vector3D unit(Vector3D vector) {
        double length = vector.getNorm();
        return length == 0 ? Vector3D.PLUS_K : vector.scalarMultiply(1 / length);
    }

    /** The plain dot product. {@link Vector3D#dotProduct} carries extra precision, at ten times the cost. */
    public static double dot(Vector3D a, Vector3D b) {
        return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
    }

    /** The plain cross product. */
    public static Vector3D cross(Vector3D a, Vector3D b) {
        return new Vector3D(
                a.getY() * b.getZ() - a.getZ() * b.getY(),
                a.getZ() * b.getX() - a.getX() * b.getZ(),
                a.getX() * b.getY() - a.getY() * b.getX());
    }

    /** The same angle, from −π to π. */
    public static double shortWay(double angleRad) {
        return angleRad - 2 * Math.PI * Math.rint(angleRad / (2 * Math.PI));
    }

    /** The level direction to the left of a unit vector; the array's Y, which is level, for a vertical one. */
    public static Vector3D levelLeft(Vector3D direction, Vector3D vertical) {
        Vector3D left = cross(vertical, direction);
        double length = left.getNorm();
        return length < SAME ? Vector3D.PLUS_J : left.scalarMultiply(1 / length);
    }

    /** {@code a u + b v}, without the extra precision of {@link Vector3D}'s own combination. */
    public static Vector3D mix(double a, Vector3D u, double b, Vector3D v) {
        return new Vector3D(a * u.getX() + b * v.getX(), a * u.getY() + b * v.getY(), a * u.getZ() + b * v.getZ());
    }

    static double offNormal(Vector3D vector) {
        return Math.sqrt(vector.getX() * vector.getX() + vector.getY() * vector.getY());
    }
}
