package slewsim.internal.actuator;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Cap;
import slewsim.internal.geometry.Directions;

/**
 * One antenna's motion from its last command on, if no other comes. It is immutable: a command gives a new motor, so a
 * planner can try commands out on the very model that the simulator runs.
 */
public final class Motor {
    private final Actuator actuator;
    private final Cap cap;
    private final Move move;
    private final Vector3D target;
    private final double commandedAtS;
    private final double stopsAtS;
    private final double readyAtS;
    private final double earlierRad;

    Motor(Actuator actuator, Cap cap, Move rest, Vector3D target) {
        this.actuator = actuator;
        this.cap = cap;
        this.move = rest;
        this.target = target;
        this.commandedAtS = 0;
        this.stopsAtS = 0;
        this.readyAtS = 0;
        this.earlierRad = 0;
    }

    private Motor(Motor before, double timeS, Vector3D target) {
        this.actuator = before.actuator;
        this.cap = before.cap;
        this.move = before.move.redirected(timeS, target, actuator);
        this.target = target;
        this.commandedAtS = timeS;
        this.stopsAtS = move.endS();
        this.readyAtS = stopsAtS + actuator.settleS();
        this.earlierRad = before.turnedRad(timeS);
    }

    /** An ideal motor that has always been along {@code boresight}. */
    public static Motor idealAlong(Vector3D boresight, Cap cap) {
        return new Motor(Actuator.IDEAL, cap, ArcMove.restingAlong(boresight), boresight);
    }

    /** The motor after a command at {@code timeS}; this very one if the target is the one that it has. */
    public Motor commanded(double timeS, Vector3D wanted) {
        if (timeS < commandedAtS) {
            throw new IllegalArgumentException(
                    "a command at " + timeS + " s precedes the last, at " + commandedAtS + " s");
        }
        Vector3D reachable = actuator.reachable(wanted, cap);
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
