package slewsim.internal.delivery;

import java.util.function.DoubleUnaryOperator;
import slewsim.internal.numeric.AdaptiveSimpson;
import slewsim.internal.numeric.Threshold;
import slewsim.internal.radio.FixedRate;

/**
 * γ over a time in which it neither jumps nor kinks, and the integral of a rate that follows it.
 *
 * <p>Quadrature sees only its samples, so a narrow beam could sweep past the user between two of them. An interval is
 * therefore halved until user and antennas turn by less than a beam's width within each part, and fast fading by less
 * than a cycle.
 */
abstract class SnrCurve {
    /** Below this share of a beam's width, and with ends that agree as closely, a trapezoid is good to 10⁻⁶. */
    private static final double SLIGHT = 2e-3;

    private static final int MAX_DEPTH = 40;

    abstract double snrPerWatt(double timeS);

    /** How much can change between two times, where 1 is the most that one part may hold. */
    abstract double change(double fromS, double toS);

    /** The integral of a function of γ. */
    final double bits(DoubleUnaryOperator rateBps, double fromS, double toS) {
        double first = snrPerWatt(fromS);
        double change = change(fromS, toS);
        return change == 0
                ? rateBps.applyAsDouble(first) * (toS - fromS)
                : bits(rateBps, fromS, first, toS, snrPerWatt(toS), change, 0);
    }

    /** {@code first} and {@code last} are γ at the two ends. */
    private double bits(
            DoubleUnaryOperator rateBps,
            double fromS,
            double first,
            double toS,
            double last,
            double change,
            int depth) {
        if (change > 1 && depth < MAX_DEPTH) {
            double middleS = (fromS + toS) / 2;
            double middle = snrPerWatt(middleS);
            return bits(rateBps, fromS, first, middleS, middle, change(fromS, middleS), depth + 1)
                    + bits(rateBps, middleS, middle, toS, last, change(middleS, toS), depth + 1);
        }
        if (rateBps instanceof FixedRate fixed) {
            return fixed.rateBps()
                    * Threshold.lengthAbove(this::snrPerWatt, fixed.neededSnrPerWatt(), fromS, first, toS, last);
        }
        double firstBps = rateBps.applyAsDouble(first);
        double lastBps = rateBps.applyAsDouble(last);
        if (change < SLIGHT && Math.abs(lastBps - firstBps) <= SLIGHT * firstBps) {
            return (toS - fromS) * (firstBps + lastBps) / 2;
        }
        return AdaptiveSimpson.integrate(
                timeS -> rateBps.applyAsDouble(snrPerWatt(timeS)), fromS, firstBps, toS, lastBps);
    }
}
