package slewsim.internal.numeric;

import org.hipparchus.util.FastMath;

/** Converts between ratios of power and decibels. */
public final class Decibels {
    private Decibels() {}

    public static double toLinear(double decibels) {
        return FastMath.pow(10, decibels / 10);
    }

    public static double of(double ratio) {
        return 10 * FastMath.log10(ratio);
    }
}
