package slewsim.internal.actuator;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Move.InstantMove;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;

/**
 * One mount's motion from its last command on, if no other comes. It is immutable: a command gives a new motor, so a
 * planner can try commands out on the very model that the simulator runs.
 */
public final class Motor {
    private final Actuator actuator;

    private final Move move;
    private final Vector3D target;
    private final double commandedAtS;
    private final double stopsAtS;
    private final double readyAtS;
    private final double earlierRad;

    /** Worked out on first use: most motors are only tried out. */
    private @Nullable Orientation atRest;

    Motor(Actuator actuator, Move rest, Vector3D target) {
        this.actuator = actuator;
        this.move = rest;
        this.target = target;
        this.commandedAtS = 0;
        this.stopsAtS = 0;
        this.readyAtS = 0;
        this.earlierRad = 0;
    }

    private Motor(Motor before, double timeS, Vector3D target) {
        this.actuator = before.actuator;

        this.move = before.move.redirected(timeS, target, actuator);
        this.target = target;
        this.commandedAtS = timeS;
        this.stopsAtS = move.endS();
        this.readyAtS = stopsAtS + actuator.settleS();
        this.earlierRad = before.turnedRad(timeS);
    }

    /** A mount that has always been along {@code boresight}. Its actuator must be one that takes no time. */
    public static Motor restingAlong(Vector3D boresight, Actuator instant) {
        return new Motor(instant, new InstantMove(instant.mount(), 0, boresight, 0), boresight);
    }

    /** The motor after a command at {@code timeS}; this very one if the target is the one that it has. */
    public Motor commanded(double timeS, Vector3D wanted) {
        if (timeS < commandedAtS) {
            throw new IllegalArgumentException(
                    "a command at " + timeS + " s precedes the last, at " + commandedAtS + " s");
        }
        Vector3D reachable = actuator.reachable(wanted);
        return Directions.same(reachable, target) ? this : new Motor(this, timeS, reachable);
    }

    /** Where it is heading or resting, after rounding to its steps. */
    public Vector3D target() {
        return target;
    }

    /** Its true direction at a time not before its last command. */
    public Vector3D boresightAt(double timeS) {
        return timeS >= stopsAtS ? target : move.boresightAt(timeS);
    }

    /** Its true axes at a time not before its last command. */
    public Orientation orientationAt(double timeS) {
        return timeS >= stopsAtS ? orientationAtRest() : move.orientationAt(timeS);
    }

    /** Its axes once it has reached its target. */
    public Orientation orientationAtRest() {
        if (atRest == null) {
            atRest = move.orientationAtRest(target);
        }
        return atRest;
    }

    public double commandedAtS() {
        return commandedAtS;
    }

    /** When it reaches the target and starts to settle. */
    public double stopsAtS() {
        return stopsAtS;
    }

    /** When it has settled. */
    public double readyAtS() {
        return readyAtS;
    }

    /** The angle turned since the run began, summed over the mount's axes. */
    public double turnedRad(double timeS) {
        return earlierRad + move.turnedRad(timeS);
    }
}
