package slewsim.internal.actuator;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;
import slewsim.internal.actuator.Actuator.Retarget;

/**
 * One joint's angle over time, since its last command: it may brake, and then turns to its target. A sense is −1, 0 or
 * 1.
 *
 * @param headStartRad how much of {@code turn} lies before the command, for a joint that kept its speed
 */
record Joint(
        double fromRad,
        double brakingSense,
        SpeedProfile braking,
        double sense,
        SpeedProfile turn,
        double headStartRad) {
    static Joint resting(double angleRad) {
        return new Joint(angleRad, 0, SpeedProfile.NONE, 0, SpeedProfile.NONE, 0);
    }

    double angleRad(double timeS) {
        return fromRad + brakingSense * braking.doneRad(timeS) + sense * (turn.doneRad(timeS) - headStartRad);
    }

    double turnedRad(double timeS) {
        return braking.doneRad(timeS) + (turn.doneRad(timeS) - headStartRad);
    }

    /**
     * The joint after a command.
     *
     * <p>Blending takes the least time. A joint that is moving the right way, with room to stop, joins the rest-to-rest
     * profile that would have its present speed now. Any other has to brake first in any case.
     *
     * @param hereRad its angle now
     * @param way the turn that leads to the target from an angle
     */
    Joint redirected(double timeS, double hereRad, DoubleUnaryOperator way, Actuator limits) {
        boolean stillBraking = timeS < braking.endS();
        double heading = stillBraking ? brakingSense : sense;
        SpeedProfile brake = SpeedProfile.braking(timeS, (stillBraking ? braking : turn).speedRadS(timeS), limits);
        double aheadRad = limits.retarget() == Retarget.BLEND ? heading * way.applyAsDouble(hereRad) : 0;
        if (aheadRad > brake.lengthRad()) {
            SpeedProfile joined = SpeedProfile.restToRest(timeS - brake.downS(), brake.lengthRad() + aheadRad, limits);
            return new Joint(hereRad, 0, SpeedProfile.NONE, heading, joined, brake.lengthRad());
        }
        double change = way.applyAsDouble(hereRad + heading * brake.lengthRad());
        SpeedProfile anew = SpeedProfile.restToRest(brake.endS(), Math.abs(change), limits);
        return new Joint(hereRad, heading, brake, FastMath.signum(change), anew, 0);
    }
}
