package slewsim.internal.actuator;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Orientation;

/** A mount whose pan joint carries its tilt joint. Both angles are 0 at rest. */
public abstract sealed class TwoAxisMount extends Mount permits PanTiltMount, AzElMount {

    /** The antenna's axes at two joint angles. */
    abstract Orientation orientation(double panRad, double tiltRad);

    /** Whether a boresight lies along the pan axis, where any pan angle will do and the joint keeps the one it has. */
    abstract boolean alongPanAxis(Vector3D boresight);

    /** The pan angle of a boresight that is reached from rest. */
    abstract double panRad(Vector3D boresight);

    abstract double tiltRad(Vector3D boresight);

    /** The turn of the pan joint from an angle to a target that is not along its axis. */
    abstract double panTurnRad(Vector3D target, double fromRad);

    /** A pan angle without the whole turns that an endless joint has made. */
    abstract double unwound(double panRad);

    final double panTowards(Vector3D target, double fromRad) {
        return alongPanAxis(target) ? 0 : panTurnRad(target, fromRad);
    }

    @Override
    public final int joints() {
        return 2;
    }

    @Override
    final double travelRad(Vector3D from, Vector3D to) {
        return Math.max(Math.abs(tiltRad(to) - tiltRad(from)), Math.abs(panTowards(to, panRad(from))));
    }

    @Override
    final Move restingAlong(Vector3D boresight) {
        return new JointMove(this, Joint.resting(panTowards(boresight, 0)), Joint.resting(tiltRad(boresight)));
    }

    /** A move of a mount with two joints. Each joint follows the command by itself. */
    record JointMove(TwoAxisMount mount, Joint pan, Joint tilt) implements Move {
        @Override
        public Orientation orientationAt(double timeS) {
            return mount.orientation(pan.angleRad(timeS), tilt.angleRad(timeS));
        }

        @Override
        public Orientation orientationAtRest(Vector3D target) {
            return mount.alongPanAxis(target)
                    ? new Orientation(target, orientationAt(endS()).left())
                    : mount.orientation(target);
        }

        @Override
        public double endS() {
            return Math.max(pan.turn().endS(), tilt.turn().endS());
        }

        @Override
        public double turnedRad(double timeS) {
            return pan.turnedRad(timeS) + tilt.turnedRad(timeS);
        }

        @Override
        public Move redirected(double timeS, Vector3D target, Actuator limits) {
            return new JointMove(
                    mount,
                    pan.redirected(
                            timeS, mount.unwound(pan.angleRad(timeS)), from -> mount.panTowards(target, from), limits),
                    tilt.redirected(timeS, tilt.angleRad(timeS), from -> mount.tiltRad(target) - from, limits));
        }
    }
}
