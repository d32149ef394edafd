package slewsim.internal.numeric;

import org.hipparchus.util.FastMath;

/**
 * The natural logarithm, with the very bits that {@link FastMath} gives, at a fraction of its cost.
 *
 * <p>Every rate is a logarithm, and searches break ties by their last bits, so a mere approximation would change results.
 * This uses Ziv's method: a table and a short series give the answer with a known error. If both ends of that error round
 * to the same number, it is the answer. Otherwise, which is rare for a logarithm above 1, {@link FastMath} is asked.
 */
public final class Logarithm {
    /** The table cuts a factor of two into 2⁷ steps. */
    private static final int STEP_BITS = 7;

    private static final int STEPS = 1 << STEP_BITS;

    /** The bits of a double's fraction that come after those of its step. */
    private static final int BITS_WITHIN_STEP = 52 - STEP_BITS;

    /** High parts are multiples of this, so their sums are exact. */
    private static final double GRAIN = 0x1p-32;

    private static final double LN_2_HIGH = 0x1.62e42feep-1;
    private static final double LN_2_LOW = 0x1.a39ef35793c76p-33;

    /** Over twice the error here and that of {@link FastMath} together, before either rounds its answer. */
    private static final double ERROR = 0x1p-58;

    /** Below this, subtracting 1 is exact. */
    private static final double LARGEST = 0x1p52;

    /** ln(1 + step / STEPS), in two parts. */
    private static final double[] HIGH = new double[STEPS];

    private static final double[] LOW = new double[STEPS];

    static {
        // From one step to the next, the logarithm grows by 2 artanh(1/n).
        for (int step = 1; step < STEPS; step++) {
            double n = 2 * (STEPS + step) - 1;
            double high = Math.rint(2 / n / GRAIN) * GRAIN;
            double s = 1 / (n * n);
            HIGH[step] = HIGH[step - 1] + high;
            LOW[step] =
                    LOW[step - 1] + ((2 - high * n) + 2 * s * (1.0 / 3 + s * (1.0 / 5 + s * (1.0 / 7 + s / 9)))) / n;
        }
    }

    private Logarithm() {}

    /** As {@link FastMath#log(double)}. */
    public static double of(double x) {
        double quick = x > 1 / LARGEST && x < LARGEST ? ofSum(0, x) : Double.NaN;
        return Double.isNaN(quick) ? FastMath.log(x) : quick;
    }

    /** As {@link FastMath#log1p(double)}. */
    public static double ofOnePlus(double x) {
        double quick = x > 0 && x < LARGEST ? ofSum(1, x) : Double.NaN;
        return Double.isNaN(quick) ? FastMath.log1p(x) : quick;
    }

    /** ln(whole + x), or NaN if its last bit is in doubt. */
    private static double ofSum(double whole, double x) {
        long nearest = (Double.doubleToRawLongBits(whole + x) + (1L << (BITS_WITHIN_STEP - 1))) >> BITS_WITHIN_STEP;
        double centre = Double.longBitsToDouble(nearest << BITS_WITHIN_STEP);
        double r = (x - (centre - whole)) / centre;
        int doublings = (int) (nearest >> STEP_BITS) - Double.MAX_EXPONENT;
        int step = (int) nearest & (STEPS - 1);
        double high = doublings * LN_2_HIGH + HIGH[step];
        double r2 = r * r;
        double tail = (-1.0 / 4 + r * (1.0 / 5)) + r2 * (-1.0 / 6 + r * (1.0 / 7));
        double low = r + (doublings * LN_2_LOW + LOW[step] + r2 * (-1.0 / 2 + r * (1.0 / 3) + r2 * tail));
        double least = high + (low - ERROR);
        return least == high + (low + ERROR) ? least : Double.NaN;
    }
}
