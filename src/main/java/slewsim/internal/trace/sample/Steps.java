package slewsim.internal.trace.sample;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.DoubleStream;
import org.hipparchus.util.FastMath;

/** The times between users' samples, once those are sorted. */
public final class Steps {
    private static final int MOST_OF_A_USER = 1000;
    private static final int MOST = 1_000_000;

    private Steps() {}

    /** The median of each user's first steps; NaN if nobody has two times. */
    public static double usualS(Collection<Samples> users) {
        DoubleStream.Builder first = DoubleStream.builder();
        int count = 0;
        for (Samples user : users) {
            int most = FastMath.min(MOST, count + MOST_OF_A_USER);
            for (int i = 0; i + 1 < user.size() && count < most; i++) {
                double stepS = user.stepS(i);
                if (stepS > 0) {
                    first.add(stepS);
                    count++;
                }
            }
        }
        double[] stepsS = first.build().toArray();
        Arrays.sort(stepsS);
        return stepsS.length == 0 ? Double.NaN : stepsS[(stepsS.length - 1) / 2];
    }
}
