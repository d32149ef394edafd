package slewsim.internal.actuator;

import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Directions;

/** The angles between which a joint turns, counted from its angle at rest. Infinite ones mean no stops. */
public record EndStops(double lowRad, double highRad) {
    /** Of a joint that turns without end. */
    public static final EndStops NONE = new EndStops(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private static final double TURN = 2 * Math.PI;

    public EndStops {
        if (!(lowRad <= Mount.ROUNDING && highRad >= -Mount.ROUNDING)) {
            throw new IllegalArgumentException("a joint must start between its stops");
        }
    }

    boolean endless() {
        return Double.isInfinite(lowRad);
    }

    boolean contains(double angleRad) {
        return angleRad >= lowRad - Mount.ROUNDING && angleRad <= highRad + Mount.ROUNDING;
    }

    double clamped(double angleRad) {
        return Math.max(lowRad, Math.min(highRad, angleRad));
    }

    /**
     * The joint's angle for a heading. If whole turns give a choice, it is the one nearest to {@code fromRad}. If the
     * heading is beyond the stops, it is the stop that is nearer round the circle.
     */
    double angleFor(double headingRad, double fromRad) {
        double shortRad = fromRad + Directions.shortWay(headingRad - fromRad);
        double longRad = shortRad - FastMath.copySign(TURN, shortRad - fromRad);
        if (contains(shortRad) || contains(longRad)) {
            return contains(shortRad) ? shortRad : longRad;
        }
        double toLow = Math.abs(Directions.shortWay(headingRad - lowRad));
        return toLow < Math.abs(Directions.shortWay(headingRad - highRad)) ? lowRad : highRad;
    }

    /** The nearest whole step between the stops. */
    double onStep(double angleRad, double stepRad) {
        double least = Math.ceil(lowRad / stepRad - Mount.ROUNDING);
        double most = Math.floor(highRad / stepRad + Mount.ROUNDING);
        return stepRad * Math.max(least, Math.min(most, Math.rint(angleRad / stepRad)));
    }

    /** The farthest that it gets from rest, either way. */
    double reachRad() {
        return Math.max(-lowRad, highRad);
    }
}
