package slewsim.internal.actuator;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Directions;

/** A move of the {@code pan_tilt} mount. Each axis brakes and sets off again by itself; the pan has no end stop. */
record PanTiltMove(Axis pan, Axis tilt) implements Move {
    private static final Axis HOME = new Axis(0, 0, SpeedProfile.NONE, 0, SpeedProfile.NONE);

    static final PanTiltMove AT_REST = new PanTiltMove(HOME, HOME);

    /** One axis's angle over time. A sense is −1, 0 or 1. */
    record Axis(double fromRad, double brakingSense, SpeedProfile braking, double sense, SpeedProfile turn) {
        double angleRad(double timeS) {
            return fromRad + brakingSense * braking.doneRad(timeS) + sense * turn.doneRad(timeS);
        }

        double turnedRad(double timeS) {
            return braking.doneRad(timeS) + turn.doneRad(timeS);
        }

        /** Brakes, then turns by the angle that {@code way} gives for the place where it stopped. */
        Axis redirected(double timeS, DoubleUnaryOperator way, Actuator limits) {
            boolean stillBraking = timeS < braking.endS();
            double heading = stillBraking ? brakingSense : sense;
            SpeedProfile brake = SpeedProfile.braking(timeS, (stillBraking ? braking : turn).speedRadS(timeS), limits);
            double here = shortWay(angleRad(timeS));
            double change = way.applyAsDouble(here + heading * brake.lengthRad());
            return new Axis(
                    here,
                    heading,
                    brake,
                    FastMath.signum(change),
                    SpeedProfile.restToRest(brake.endS(), FastMath.abs(change), limits));
        }
    }

    /** The larger of the two axes' turns between two directions. */
    static double longerAxisRad(Vector3D from, Vector3D to) {
        double tilt = FastMath.abs(Directions.zenith(to) - Directions.zenith(from));
        return FastMath.max(tilt, FastMath.abs(panTowards(to, Directions.azimuth(from))));
    }

    @Override
    public Vector3D boresightAt(double timeS) {
        return Directions.of(pan.angleRad(timeS), tilt.angleRad(timeS));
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
        return new PanTiltMove(
                pan.redirected(timeS, stop -> panTowards(target, stop), limits),
                tilt.redirected(timeS, stop -> Directions.zenith(target) - stop, limits));
    }

    private static double panTowards(Vector3D target, double azimuthRad) {
        return Directions.alongNormal(target) ? 0 : shortWay(Directions.azimuth(target) - azimuthRad);
    }

    private static double shortWay(double angleRad) {
        return angleRad - 2 * FastMath.PI * Math.rint(angleRad / (2 * FastMath.PI));
    }
}
