package slewsim.internal.actuator;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Orientation;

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
        return FastMath.max(pan.turn().endS(), tilt.turn().endS());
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
