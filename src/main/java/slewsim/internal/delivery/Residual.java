package slewsim.internal.delivery;

import org.hipparchus.util.FastMath;

/**
 * The interference that was left after combining, over the noise, averaged over time in decibels.
 *
 * @param logSum the time integral of ln(1 + I/σ²)
 */
public record Residual(double seconds, double logSum) {
    public static final Residual NONE = new Residual(0, 0);

    /** This, and another times a weight. */
    public Residual plus(double weight, Residual other) {
        return new Residual(seconds + weight * other.seconds, logSum + weight * other.logSum);
    }

    /**
     * The steady level that would cost a strong user as many bits. A plain mean would be ruled by rare, strong bursts,
     * and a planner would give up tasks that it could finish.
     */
    public double level() {
        return FastMath.expm1(logSum / seconds);
    }
}
