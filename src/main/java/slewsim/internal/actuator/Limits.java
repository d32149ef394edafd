package slewsim.internal.actuator;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Directions;

/** The boresights that a mount can take, in array axes. */
public interface Limits {
    /** Whether {@code boresight} is a unit vector within the limits, up to rounding. */
    boolean allows(Vector3D boresight);

    /** The boresight within the limits that stands for a vector of any length. A zero vector gives the normal. */
    Vector3D nearest(Vector3D vector);

    /** The cosine of the angle between a unit vector and its {@link #nearest}. */
    default double nearestCosine(Vector3D direction) {
        return Directions.dot(nearest(direction), direction);
    }

    /** No allowed boresight is farther from the normal than this. */
    double maxZenithRad();

    /** Where a boresight is and what is allowed, in the words of a scenario. */
    String describeLimits(Vector3D boresight);

    /** The target on the motors' steps, within the limits. Rounding it again leaves it where it is. */
    Vector3D rounded(Vector3D target, double stepRad);
}
