package slewsim.internal.actuator;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Directions;

/**
 * A mount and its motors. Every mount of a station has the same.
 *
 * @param speedRadS may be infinite
 * @param accelerationRadS2 may be infinite
 * @param settleS the wait after each move
 * @param stepRad the grid that a target's two angles are rounded to; 0 for none
 */
public record Actuator(
        Mount mount,
        Drive drive,
        double speedRadS,
        double accelerationRadS2,
        double settleS,
        double stepRad,
        WhileMoving whileMoving,
        Retarget retarget) {
    /**
     * What one mount's motors draw together.
     *
     * @param movingW while it turns or settles, in place of {@code idleW}
     */
    public record MotorPower(double idleW, double movingW) {
        /** One mount's energy over {@code seconds}, of which it spent {@code movingS} turning or settling. */
        public double energyJ(double seconds, double movingS) {
            return idleW * (seconds - movingS) + movingW * movingS;
        }
    }

    /** What moves a mount. */
    public enum Drive {
        /** Motors with the actuator's speed, acceleration and steps. */
        MOTORS,
        /** The paper's motors, which reach any allowed direction in no time. */
        IDEAL,
        /** Nothing. The mount is set by hand before the run, and stays. */
        NONE
    }

    /** What an antenna receives before it is ready. */
    public enum WhileMoving {
        /** Nothing. */
        MUTE,
        /** Whatever its boresight of the moment gives. */
        RECEIVE
    }

    /** What a moving joint does when it gets a new target. */
    public enum Retarget {
        /** It stops first. */
        BRAKE,
        /** It goes on from its present speed, and gets there in the least time. */
        BLEND
    }

    public Actuator {
        if (!(speedRadS > 0 && accelerationRadS2 > 0 && settleS >= 0 && stepRad >= 0)) {
            throw new IllegalArgumentException("speed and acceleration must be above 0, settling and step at least 0");
        }
    }

    /** A mount with motors that take no time. */
    public static Actuator ideal(Mount mount) {
        return instant(mount, Drive.IDEAL);
    }

    /** A mount without motors. */
    public static Actuator none(Mount mount) {
        return instant(mount, Drive.NONE);
    }

    /** A motor at rest along the array's normal, ready since time 0. */
    public Motor atRest() {
        return resting(Vector3D.PLUS_K);
    }

    /** A motor that was set along a boresight by hand, to the nearest step. */
    public Motor restingAlong(Vector3D boresight) {
        return resting(reachable(boresight));
    }

    private Motor resting(Vector3D reached) {
        return drive == Drive.MOTORS
                ? new Motor(this, mount.restingAlong(reached), reached)
                : Motor.restingAlong(reached, this);
    }

    /** Where a command for {@code target} leads: its two angles rounded to whole steps, within the limits. */
    public Vector3D reachable(Vector3D target) {
        return stepRad == 0 ? target : mount.rounded(target, stepRad);
    }

    /** How long a mount at rest along {@code from} takes to be ready along {@code to}. Neither is rounded. */
    public double turnS(Vector3D from, Vector3D to) {
        if (drive != Drive.MOTORS || Directions.same(from, to)) {
            return 0;
        }
        return SpeedProfile.restToRest(0, mount.travelRad(from, to), this).endS() + settleS;
    }

    /** The longest {@link #turnS} among mounts that each have their own start and target. */
    public double slowestTurnS(List<Vector3D> from, List<Vector3D> to) {
        double slowestS = 0;
        double longestChord = 0;
        for (int k = 0; k < from.size(); k++) {
            // On a great circle only a longer chord can take longer, which spares most of the trigonometry.
            double chord = from.get(k).distanceSq(to.get(k));
            if (!(mount instanceof GreatCircleMount) || chord > longestChord) {
                longestChord = chord;
                slowestS = Math.max(slowestS, turnS(from.get(k), to.get(k)));
            }
        }
        return slowestS;
    }

    private static Actuator instant(Mount mount, Drive drive) {
        return new Actuator(
                mount,
                drive,
                Double.POSITIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                0,
                0,
                WhileMoving.MUTE,
                Retarget.BRAKE);
    }
}
