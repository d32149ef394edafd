package slewsim.internal.trace.sample;

import java.util.Collection;

/** The times between users' samples, once those are sorted. */
public final class Steps {
    private static final int MOST_OF_A_USER = 1000;
    private static final int MOST = 1_000_000;

    private Steps() {}

    /** The median of each user's first steps; NaN if nobody has two times. */
    public static double usualS(Collection<Samples> users) {
        double[] stepsS = users.stream()
                .flatMapToDouble(
                        user -> user.stepsS().filter(stepS -> stepS > 0).limit(MOST_OF_A_USER))
                .limit(MOST)
                .sorted()
                .toArray();
        return stepsS.length == 0 ? Double.NaN : stepsS[(stepsS.length - 1) / 2];
    }
}
