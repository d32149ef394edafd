package slewsim.internal.policies.planning;

/** The step of a sequence that spreads evenly without random numbers. */
public final class GoldenRatio {
    /** Its multiples fill an interval evenly, however many there are, and neighbours land far apart. */
    public static final double STEP = (Math.sqrt(5) - 1) / 2;

    private GoldenRatio() {}
}
