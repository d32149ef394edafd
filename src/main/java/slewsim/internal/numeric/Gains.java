package slewsim.internal.numeric;

import org.hipparchus.util.FastMath;

/** Constants of antenna gains in decibels. */
public final class Gains {
    /** The natural logarithm of 1 dB. An exponential of it is much faster than {@link Decibels#toLinear}. */
    public static final double LOG_PER_DB = FastMath.log(10) / 10;

    /** A half-wave dipole's gain, from which dBd count. */
    public static final double DIPOLE_DBI = 2.15;

    private Gains() {}
}
