package slewsim.internal.numeric;

/** e⁻ˣ to a relative 10⁻¹⁰. Like {@link Arctangent}, it is a polynomial for the inner loop of a pattern. */
public final class Decay {
    private static final double LN_2 = 0.6931471805599453;

    /** Beyond this, the answer is below the least normal number. */
    private static final double LARGEST = 708;

    private Decay() {}

    /** For x of 0 or more. */
    public static double of(double x) {
        if (x > LARGEST) {
            return 0;
        }
        long halvings = (long) (x * (1 / LN_2) + 0.5);
        double r = halvings * LN_2 - x;
        double r2 = r * r;
        double low = (1 + r) + r2 * (1.0 / 2 + r * (1.0 / 6));
        double middle = (1.0 / 24 + r * (1.0 / 120)) + r2 * (1.0 / 720 + r * (1.0 / 5040));
        double high = 1.0 / 40320 + r * (1.0 / 362880);
        return (low + r2 * r2 * (middle + r2 * r2 * high))
                * Double.longBitsToDouble((Double.MAX_EXPONENT - halvings) << 52);
    }
}
