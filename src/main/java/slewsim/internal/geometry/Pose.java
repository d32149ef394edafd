package slewsim.internal.geometry;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/** Where the array stands and how it faces: its centre and its three axes, all in world axes. */
public record Pose(Vector3D centreM, Vector3D x, Vector3D y, Vector3D z) {

    /** The pose whose normal has an azimuth, from east towards north, and an elevation above the horizon. */
    public static Pose facing(Vector3D centreM, double azimuthDeg, double elevationDeg) {
        double cosA = cos(azimuthDeg);
        double sinA = cos(90 - azimuthDeg);
        double cosE = cos(elevationDeg);
        double sinE = cos(90 - elevationDeg);
        return new Pose(
                centreM,
                new Vector3D(sinE * cosA, sinE * sinA, -cosE),
                new Vector3D(-sinA, cosA, 0),
                new Vector3D(cosE * cosA, cosE * sinA, sinE));
    }

    /** The world's up, in array axes. */
    public Vector3D vertical() {
        return new Vector3D(x.getZ(), y.getZ(), z.getZ());
    }

    /** A world position in array axes. */
    public Vector3D toArray(Vector3D worldM) {
        Vector3D offset = worldM.subtract(centreM);
        return new Vector3D(Directions.dot(x, offset), Directions.dot(y, offset), Directions.dot(z, offset));
    }

    /** A position in array axes, in the world. */
    public Vector3D toWorld(Vector3D arrayM) {
        return Directions.mix(arrayM.getX(), x, arrayM.getY(), y)
                .add(arrayM.getZ(), z)
                .add(centreM);
    }

    /** Exactly 0 at right angles, so that a user in the array's plane is not a rounding error in front of it. */
    private static double cos(double degrees) {
        return Math.abs(degrees % 180) == 90 ? 0 : FastMath.cos(FastMath.toRadians(degrees));
    }
}
