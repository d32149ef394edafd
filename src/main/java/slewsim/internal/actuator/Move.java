package slewsim.internal.actuator;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Orientation;

/** What one command makes a mount do. */
sealed interface Move permits ArcMove, JointMove, InstantMove {
    Orientation orientationAt(double timeS);

    /** The axes once the motion is over, with exactly the target as the boresight. */
    Orientation orientationAtRest(Vector3D target);

    /** When the motion is over. */
    double endS();

    /** The angle turned since the command, summed over the mount's axes. */
    double turnedRad(double timeS);

    /** The move that replaces this one when a command for {@code target} arrives. */
    Move redirected(double timeS, Vector3D target, Actuator limits);
}
