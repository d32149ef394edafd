package slewsim.internal.mobility;

import java.util.Iterator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Straight motion at constant speed, in world axes.
 *
 * @param endS not before {@code startS}; infinite for a user who stands at {@code fromM} for good
 */
public record Leg(double startS, double endS, Vector3D fromM, Vector3D toM) {
    public Leg {
        if (!(Double.isFinite(startS) && endS >= startS)) {
            throw new IllegalArgumentException("a leg cannot run from " + startS + " s to " + endS + " s");
        }
    }

    /** Standing still from {@code startS} on. */
    public static Leg standing(double startS, Vector3D positionM) {
        return new Leg(startS, Double.POSITIVE_INFINITY, positionM, positionM);
    }

    /** The leg that follows this one without a gap or a jump. */
    Leg then(Vector3D nextM, double durationS) {
        return new Leg(endS, endS + durationS, toM, nextM);
    }

    /** Endless legs from {@code startM} at the time 0, each made from the one before. */
    static Iterator<Leg> from(Vector3D startM, UnaryOperator<Leg> next) {
        return Stream.iterate(next.apply(new Leg(0, 0, startM, startM)), next).iterator();
    }

    /** The position at a time; outside the leg, that of its nearer end. */
    public Vector3D positionAt(double timeS) {
        double share = shareAt(timeS);
        if (share == 0 || share == 1) {
            return share == 0 ? fromM : toM;
        }
        return new Vector3D(
                fromM.getX() + share * (toM.getX() - fromM.getX()),
                fromM.getY() + share * (toM.getY() - fromM.getY()),
                fromM.getZ() + share * (toM.getZ() - fromM.getZ()));
    }

    /** How much of the leg is done at a time, from 0 to 1. */
    public double shareAt(double timeS) {
        if (timeS <= startS) {
            return 0;
        }
        return timeS >= endS ? 1 : (timeS - startS) / (endS - startS);
    }

    /** The part of the leg between two times, which must overlap it. */
    public Leg during(double fromS, double toS) {
        if (fromS <= startS && toS >= endS) {
            return this;
        }
        return new Leg(Math.max(startS, fromS), Math.min(endS, toS), positionAt(fromS), positionAt(toS));
    }

    public double durationS() {
        return endS - startS;
    }

    public double lengthM() {
        return fromM.distance(toM);
    }
}
