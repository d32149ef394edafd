package slewsim.internal.numeric;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;

/** Measures for how long a smooth function is at or above a level. */
public final class Threshold {
    /** A parabola through three samples is trusted only from here on: in four parts of the interval. */
    private static final int LEAST_DEPTH = 2;

    /** A crossing is placed by a straight line once it is within this many halvings. */
    private static final int MAX_DEPTH = 16;

    private final DoubleUnaryOperator excess;

    private Threshold(DoubleUnaryOperator excess) {
        this.excess = excess;
    }

    /** How much of the interval from {@code a} to {@code b} has {@code f} at or above {@code level}. */
    public static double lengthAbove(DoubleUnaryOperator f, double level, double a, double fa, double b, double fb) {
        return new Threshold(x -> f.applyAsDouble(x) - level).length(a, fa - level, b, fb - level, 0);
    }

    /** A part is settled when its samples are on one side, and farther from the level than its bend could reach. */
    private double length(double a, double ea, double b, double eb, int depth) {
        boolean crosses = (ea >= 0) != (eb >= 0);
        if (depth == MAX_DEPTH) {
            return (b - a) * (crosses ? FastMath.max(ea, eb) / FastMath.abs(eb - ea) : ea >= 0 ? 1 : 0);
        }
        double m = (a + b) / 2;
        double em = excess.applyAsDouble(m);
        double clearance = FastMath.min(FastMath.abs(em), FastMath.min(FastMath.abs(ea), FastMath.abs(eb)));
        boolean oneSide = !crosses && (em >= 0) == (ea >= 0);
        if (depth >= LEAST_DEPTH && oneSide && clearance >= FastMath.abs(ea + eb - 2 * em) / 2) {
            return em >= 0 ? b - a : 0;
        }
        return length(a, ea, m, em, depth + 1) + length(m, em, b, eb, depth + 1);
    }
}
