package slewsim.internal.numeric;

/**
 * The cosine of an angle given in whole turns, to 10⁻¹¹.
 *
 * <p>Fading sums hundreds of cosines a frame, of phases that grow without bound. In turns the range reduction is one
 * exact subtraction, and what remains is a polynomial, which gives the same bits everywhere.
 */
public final class Turns {
    private Turns() {}

    public static double cos(double turns) {
        return sine(reduced(turns));
    }

    /** Replaces some angles by their cosines. The loops are apart so that the JIT vectorises them. */
    public static void toCosines(double[] turns) {
        for (int n = 0; n < turns.length; n++) {
            turns[n] = reduced(turns[n]);
        }
        for (int n = 0; n < turns.length; n++) {
            turns[n] = sine(turns[n]);
        }
    }

    /** The sum of the cosines of some angles, which are overwritten. */
    public static double sumOfCosines(double[] turns) {
        toCosines(turns);
        double sum = 0;
        for (double cosine : turns) {
            sum += cosine;
        }
        return sum;
    }

    /** The angle within a quarter turn of 0, in radians, whose sine is the cosine of {@code turns}. */
    private static double reduced(double turns) {
        return 2 * Math.PI * (0.25 - Math.abs(turns - Math.rint(turns)));
    }

    private static double sine(double x) {
        double s = x * x;
        double high = 1 / 362880.0 + s * (-1 / 39916800.0 + s * (1 / 6227020800.0 + s * (-1 / 1307674368000.0)));
        return x * (1 + s * (-1 / 6.0 + s * (1 / 120.0 + s * (-1 / 5040.0 + s * high))));
    }

    public static double sin(double turns) {
        return cos(turns - 0.25);
    }
}
