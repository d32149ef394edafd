package slewsim.internal.numeric;

import org.hipparchus.util.FastMath;

/** Converts between ratios of power and decibels. */
public final class Decibels {
    /** The natural logarithm of 1 dB. An exponential of it is much faster than {@link #toLinear}. */
    public static final double LOG_PER_DB = FastMath.log(10) / 10;

    /** A half-wave dipole's gain, from which dBd count. */
    public static final double DIPOLE_DBI = 2.15;

    private Decibels() {}

    public static double toLinear(double decibels) {
        return FastMath.pow(10, decibels / 10);
    }

    public static double of(double ratio) {
        return 10 * FastMath.log10(ratio);
    }
}
