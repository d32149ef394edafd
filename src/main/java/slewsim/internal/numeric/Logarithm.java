package slewsim.internal.numeric;

import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/** The natural logarithm to a few units in the last place, from a table and a short series. Every rate needs one. */
public final class Logarithm {
    /** The table cuts a factor of two into 2⁷ steps. */
    private static final int STEP_BITS = 7;

    private static final int STEPS = 1 << STEP_BITS;

    /** The bits of a double's fraction that come after those of its step. */
    private static final int BITS_WITHIN_STEP = 52 - STEP_BITS;

    private static final double LN_2 = FastMath.log(2);

    /** Below this, subtracting 1 is exact. */
    private static final double LARGEST = 0x1p52;

    private static final double[] TABLE = IntStream.range(0, STEPS)
            .mapToDouble(step -> FastMath.log1p((double) step / STEPS))
            .toArray();

    private Logarithm() {}

    /** ln x. Just below 1 its error is 2·10⁻¹⁶, which is more than a unit in the last place. */
    public static double of(double x) {
        return x > 1 / LARGEST && x < LARGEST ? ofSum(0, x) : FastMath.log(x);
    }

    /** ln(1 + x), which keeps its precision near 0. */
    public static double ofOnePlus(double x) {
        return x >= 0 && x < LARGEST ? ofSum(1, x) : FastMath.log1p(x);
    }

    private static double ofSum(double whole, double x) {
        long nearest = (Double.doubleToRawLongBits(whole + x) + (1L << (BITS_WITHIN_STEP - 1))) >> BITS_WITHIN_STEP;
        double centre = Double.longBitsToDouble(nearest << BITS_WITHIN_STEP);
        double r = (x - (centre - whole)) / centre;
        int doublings = (int) (nearest >> STEP_BITS) - Double.MAX_EXPONENT;
        double r2 = r * r;
        double tail = (-1.0 / 4 + r * (1.0 / 5)) + r2 * (-1.0 / 6 + r * (1.0 / 7));
        return (doublings * LN_2 + TABLE[(int) nearest & (STEPS - 1)])
                + (r + r2 * (-1.0 / 2 + r * (1.0 / 3) + r2 * tail));
    }
}
