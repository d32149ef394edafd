package slewsim.internal.policies.planning;

import org.hipparchus.util.FastMath;

/** The step of a sequence that spreads evenly without random numbers. */
public final class GoldenRatio {
    /** Its multiples fill an interval evenly, however many there are, and neighbours land far apart. */
    public static final double STEP = (FastMath.sqrt(5) - 1) / 2;

    private GoldenRatio() {}
}
