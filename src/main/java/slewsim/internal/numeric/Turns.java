package slewsim.internal.numeric;

import org.hipparchus.util.FastMath;

/**
 * The cosine of an angle given in whole turns, to 10⁻¹¹.
 *
 * <p>Fading sums hundreds of cosines a frame, of phases that grow without bound. In turns the range reduction is one
 * exact subtraction, and what remains is a polynomial, which gives the same bits everywhere.
 */
public final class Turns {
    private Turns() {}

    public static double cos(double turns) {
        double x = 2 * FastMath.PI * (0.25 - Math.abs(turns - Math.rint(turns)));
        double s = x * x;
        double high = 1 / 362880.0 + s * (-1 / 39916800.0 + s * (1 / 6227020800.0 + s * (-1 / 1307674368000.0)));
        return x * (1 + s * (-1 / 6.0 + s * (1 / 120.0 + s * (-1 / 5040.0 + s * high))));
    }

    public static double sin(double turns) {
        return cos(turns - 0.25);
    }
}
