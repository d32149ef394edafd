package slewsim.internal.numeric;

/**
 * The cosine of an angle given in whole turns.
 *
 * <p>Fading sums hundreds of cosines a frame, of phases that grow without bound. In turns the range reduction is one
 * exact subtraction, and what remains is a polynomial, which gives the same bits everywhere.
 */
public final class Turns {
    /** An angle in radians, times this, is in turns. */
    public static final double PER_RADIAN = 0.5 / Math.PI;

    private Turns() {}

    /** To 10⁻¹⁵. */
    public static double cos(double turns) {
        double x = 2 * Math.PI * (0.25 - Math.abs(turns - Math.rint(turns)));
        double s = x * x;
        double s2 = s * s;
        double low = (-1 / 6.0 + s * (1 / 120.0)) + s2 * (-1 / 5040.0 + s * (1 / 362880.0));
        double middle =
                (-1 / 39916800.0 + s * (1 / 6227020800.0)) + s2 * (-1 / 1307674368000.0 + s * (1 / 355687428096000.0));
        return x + x * s * (low + s2 * s2 * (middle + s2 * s2 * (-1 / 121645100408832000.0)));
    }

    public static double sin(double turns) {
        return cos(turns - 0.25);
    }

    /**
     * To 10⁻⁶, for sums of random waves. It is short enough for the JIT to vectorise a loop around it. The coefficients
     * interpolate the cosine at six Chebyshev points in the square of the reduced angle.
     */
    public static double roughCos(double turns) {
        double reduced = turns - Math.rint(turns);
        double s = reduced * reduced;
        return 0.9999991998
                + s * (-19.73897818 + s * (64.92858784 + s * (-85.27084363 + s * (58.78694076 - s * 21.06542941))));
    }
}
