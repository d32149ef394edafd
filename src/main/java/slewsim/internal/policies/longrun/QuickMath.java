package slewsim.internal.policies.longrun;

import org.hipparchus.util.FastMath;

/** A logarithm and an exponential that are good to 10⁻⁶, at a tenth of the library's cost. They only rank pointings. */
final class QuickMath {
    private static final double LN_2 = FastMath.log(2);

    private QuickMath() {}

    /** ln(1 + x) for x ≥ 0: the exponent's part, and the series of 2 artanh for the rest. */
    static double log1p(double x) {
        int exponent = FastMath.getExponent((1 + x) * 1.4142135623730951);
        double rest = exponent == 0 ? x : (1 + x) * powerOfTwo(-exponent) - 1;
        double z = rest / (2 + rest);
        double square = z * z;
        return exponent * LN_2 + 2 * z * (1 + square * (1.0 / 3 + square * (1.0 / 5 + square / 7)));
    }

    /** eˣ − 1 for x from 0 to 700. */
    static double expm1(double x) {
        int halvings = (int) (x / LN_2 + 0.5);
        double r = x - halvings * LN_2;
        double rest = r * (1 + r * (1.0 / 2 + r * (1.0 / 6 + r * (1.0 / 24 + r * (1.0 / 120 + r * (1.0 / 720))))));
        return halvings == 0 ? rest : (1 + rest) * powerOfTwo(halvings) - 1;
    }

    private static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
    }
}
