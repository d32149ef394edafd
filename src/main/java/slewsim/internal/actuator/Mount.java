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
        double unwrapped = azimuthRad - FastMath.copySign(2 * Math.PI, azimuthRad);
        double lastRad = FastMath.copySign(Math.rint(Math.PI / stepRad) * stepRad, unwrapped);
        boolean onLastStep = Math.abs(lastRad) > Math.PI + ROUNDING && Math.abs(unwrapped - lastRad) < ROUNDING;
        return onLastStep ? lastRad : Math.rint(azimuthRad / stepRad) * stepRad;
    }
}
