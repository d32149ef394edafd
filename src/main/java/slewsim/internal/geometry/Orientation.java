package slewsim.internal.geometry;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * An antenna's own axes, as unit vectors in array axes: its boresight b, its left l, and its up u = b × l.
 *
 * <p>Most patterns are not round, so the boresight alone does not say what an antenna receives.
 */
public record Orientation(Vector3D boresight, Vector3D left) {
    /** Along the array's normal, with u = −X. */
    public static final Orientation AT_REST = new Orientation(Vector3D.PLUS_K, Vector3D.PLUS_J);

    public Vector3D up() {
        return Directions.cross(boresight, left);
    }

    /** A vector's components along b, l and u. */
    public Vector3D toOwn(Vector3D vector) {
        return new Vector3D(
                Directions.dot(boresight, vector), Directions.dot(left, vector), Directions.dot(up(), vector));
    }

    /** The vector with these components along b, l and u. */
    public Vector3D toArray(Vector3D own) {
        return Directions.mix(1, Directions.mix(own.getX(), boresight, own.getY(), left), own.getZ(), up());
    }
}
