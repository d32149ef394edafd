package slewsim.internal.actuator;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What one command makes a mount do: brake if it is moving, then go from rest to rest. */
sealed interface Move permits ArcMove, PanTiltMove {
    Vector3D boresightAt(double timeS);

    /** When the motion is over. */
    double endS();

    /** The angle turned since the command, summed over the mount's axes. */
    double turnedRad(double timeS);

    /** The move that replaces this one when a command for {@code target} arrives. */
    Move redirected(double timeS, Vector3D target, Actuator limits);
}
