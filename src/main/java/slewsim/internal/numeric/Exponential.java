package slewsim.internal.numeric;

/** eˣ to a relative 10⁻¹³. Like {@link Arctangent}, it is a polynomial for inner loops. */
public final class Exponential {
    private static final double LN_2 = 0.6931471805599453;

    /** Beyond this either way, the answer is no normal number. */
    private static final double LARGEST = 708;

    private Exponential() {}

    /** It is 0 for an x below −708, and stops growing at 708. */
    public static double of(double x) {
        return x < -LARGEST ? 0 : scaled(Math.min(x, LARGEST), 0);
    }

    /** eˣ − 1 for an x of 0 or more, which keeps its precision near 0. */
    public static double minusOne(double x) {
        return scaled(Math.min(x, LARGEST), 1);
    }

    /** eˣ − less, as a power of two times a series. */
    private static double scaled(double x, double less) {
        double doublings = Math.rint(x * (1 / LN_2));
        double r = x - doublings * LN_2;
        double r2 = r * r;
        double low = r + r2 * (1.0 / 2 + r * (1.0 / 6));
        double middle = (1.0 / 24 + r * (1.0 / 120)) + r2 * (1.0 / 720 + r * (1.0 / 5040));
        double high = (1.0 / 40320 + r * (1.0 / 362880))
                + r2 * (1.0 / 3628800 + r * (1.0 / 39916800 + r * (1.0 / 479001600)));
        double power = Double.longBitsToDouble((Double.MAX_EXPONENT + (long) doublings) << 52);
        return (power - less) + power * (low + r2 * r2 * (middle + r2 * r2 * high));
    }
}
