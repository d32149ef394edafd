package slewsim.internal.numeric;

/** Converts between the seconds of the physics and the whole nanoseconds of the event list. */
public final class Nanos {
    /** Nanoseconds in a second. */
    public static final double PER_SECOND = 1e9;

    /** Forgives the rounding of a decimal such as 0.3 s, which is a hair under 300,000,000 ns. */
    private static final double SLACK = 1e-4;

    private Nanos() {}

    /** The nearest nanosecond. Infinity gives {@link Long#MAX_VALUE}. */
    public static long nearest(double seconds) {
        return (long) Math.rint(seconds * PER_SECOND);
    }

    /** The last nanosecond that is not after {@code seconds}. */
    public static long floor(double seconds) {
        return (long) Math.floor(seconds * PER_SECOND + SLACK);
    }

    /** The first nanosecond that is not before {@code seconds}. */
    public static long ceil(double seconds) {
        return (long) Math.ceil(seconds * PER_SECOND - SLACK);
    }

    public static double toSeconds(long nanos) {
        return nanos / PER_SECOND;
    }
}
