package slewsim.internal.actuator;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Orientation;

/**
 * Maps joints to an orientation, within limits. Roll follows from the joints, so a command can be a boresight alone.
 * Vectors are in array axes, and every mount starts along the array's normal.
 */
public abstract sealed class Mount implements Limits permits GreatCircleMount, TwoAxisMount {
    /** Angles this close, in radians, differ only by rounding. */
    static final double ROUNDING = 1e-9;

    /** The axes of an antenna that was turned from rest to a boresight, whether or not the limits allow it. */
    public abstract Orientation orientation(Vector3D boresight);

    /** How many motors it has. */
    public abstract int joints();

    /** The longest way that any joint goes between two boresights. */
    abstract double travelRad(Vector3D from, Vector3D to);

    abstract Move restingAlong(Vector3D boresight);

    /**
     * The nearest step of a joint that turns all the way round. The last step may lie past half a turn. It then reads
     * as an angle of the other sign, which is on no step, and has to be recognised.
     */
    static double roundedAzimuth(double azimuthRad, double stepRad) {
        double unwrapped = azimuthRad - FastMath.copySign(2 * FastMath.PI, azimuthRad);
        double lastRad = FastMath.copySign(FastMath.rint(FastMath.PI / stepRad) * stepRad, unwrapped);
        boolean onLastStep =
                FastMath.abs(lastRad) > FastMath.PI + ROUNDING && FastMath.abs(unwrapped - lastRad) < ROUNDING;
        return onLastStep ? lastRad : FastMath.rint(azimuthRad / stepRad) * stepRad;
    }
}
