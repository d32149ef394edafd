package slewsim.internal.actuator;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;

/** What one command makes a mount do. */
sealed interface Move permits ArcMove, TwoAxisMount.JointMove, Move.InstantMove {
    Orientation orientationAt(double timeS);

    default Vector3D boresightAt(double timeS) {
        return orientationAt(timeS).boresight();
    }

    /** The axes once the motion is over, with exactly the target as the boresight. */
    Orientation orientationAtRest(Vector3D target);

    /** When the motion is over. */
    double endS();

    /** The angle turned since the command, summed over the mount's axes. */
    double turnedRad(double timeS);

    /** The move that replaces this one when a command for {@code target} arrives. */
    Move redirected(double timeS, Vector3D target, Actuator limits);

    /** A move that takes no time. {@code turnedRad} is the arc from the boresight before. */
    record InstantMove(Mount mount, double endS, Vector3D target, double turnedRad) implements Move {
        @Override
        public Orientation orientationAt(double timeS) {
            return mount.orientation(target);
        }

        @Override
        public Orientation orientationAtRest(Vector3D reached) {
            return mount.orientation(reached);
        }

        @Override
        public double turnedRad(double timeS) {
            return turnedRad;
        }

        @Override
        public Move redirected(double timeS, Vector3D next, Actuator limits) {
            return new InstantMove(
                    mount, timeS, next, limits.drive() == Drive.NONE ? 0 : Directions.angle(target, next));
        }
    }
}
