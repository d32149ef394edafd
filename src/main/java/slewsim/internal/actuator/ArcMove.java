package slewsim.internal.actuator;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Turns;

/** A move of the {@code great_circle} mount: braking along the old arc, then the shortest arc to the target. */
final class ArcMove implements Move {
    private final Arc brakingArc;
    private final SpeedProfile braking;
    private final Vector3D stop;
    private final Vector3D target;
    private final SpeedProfile turn;

    /** The turn's arc, from its first use on: most moves are only asked how long they take. */
    private @Nullable Arc arc;

    /** The arc from where the turn ends. Worked out once, since a planner tries many commands on a resting motor. */
    private @Nullable Arc beyondEnd;

    private ArcMove(Arc brakingArc, SpeedProfile braking, Vector3D stop, Vector3D target, SpeedProfile turn) {
        this.brakingArc = brakingArc;
        this.braking = braking;
        this.stop = stop;
        this.target = target;
        this.turn = turn;
    }

    static ArcMove restingAlong(Vector3D boresight) {
        Arc here = new Arc(boresight, Vector3D.ZERO);
        return new ArcMove(here, SpeedProfile.NONE, boresight, boresight, SpeedProfile.NONE);
    }

    /** A great circle, from a point and the unit tangent there. */
    record Arc(Vector3D from, Vector3D tangent) {
        /** Opposite points of the horizon have no shortest arc; the one over the normal stays well inside the cap. */
        static Arc between(Vector3D from, Vector3D to) {
            double cosine = Directions.dot(from, to);
            Vector3D chord = cosine > 0 ? to.subtract(from) : to.add(from);
            Vector3D tangent = Directions.mix(1, chord, -Directions.dot(chord, from), from);
            double length = tangent.getNorm();
            if (length == 0 || (cosine < 0 && length < 1e-9)) {
                return new Arc(from, Vector3D.PLUS_K);
            }
            return new Arc(from, tangent.scalarMultiply(1 / length));
        }

        Vector3D point(double angleRad) {
            if (angleRad == 0) {
                return from;
            }
            double turns = angleRad * Turns.PER_RADIAN;
            return Directions.mix(Turns.cos(turns), from, Turns.sin(turns), tangent);
        }

        Arc after(double angleRad) {
            double cos = Turns.cos(angleRad * Turns.PER_RADIAN);
            double sin = Turns.sin(angleRad * Turns.PER_RADIAN);
            return new Arc(
                    Directions.mix(cos, from, sin, tangent).normalize(), Directions.mix(-sin, from, cos, tangent));
        }
    }

    @Override
    public Orientation orientationAt(double timeS) {
        return GreatCircleMount.turnedTo(boresightAt(timeS));
    }

    @Override
    public Vector3D boresightAt(double timeS) {
        return timeS < braking.endS() ? brakingArc.point(braking.doneRad(timeS)) : arc().point(turn.doneRad(timeS));
    }

    @Override
    public Orientation orientationAtRest(Vector3D target) {
        return GreatCircleMount.turnedTo(target);
    }

    @Override
    public double endS() {
        return turn.endS();
    }

    @Override
    public double turnedRad(double timeS) {
        return braking.doneRad(timeS) + turn.doneRad(timeS);
    }

    @Override
    public Move redirected(double timeS, Vector3D target, Actuator limits) {
        boolean stillBraking = timeS < braking.endS();
        SpeedProfile present = stillBraking ? braking : turn;
        Arc ahead = stillBraking ? brakingArc.after(braking.doneRad(timeS)) : ahead(turn.doneRad(timeS));
        SpeedProfile brake = SpeedProfile.braking(timeS, present.speedRadS(timeS), limits);
        Vector3D stop = ahead.point(brake.lengthRad());
        return new ArcMove(
                ahead,
                brake,
                stop,
                target,
                SpeedProfile.restToRest(brake.endS(), Directions.angle(stop, target), limits));
    }

    private Arc arc() {
        if (arc == null) {
            arc = Arc.between(stop, target);
        }
        return arc;
    }

    private Arc ahead(double doneRad) {
        if (doneRad != turn.lengthRad()) {
            return arc().after(doneRad);
        }
        if (beyondEnd == null) {
            beyondEnd = arc().after(doneRad);
        }
        return beyondEnd;
    }
}
