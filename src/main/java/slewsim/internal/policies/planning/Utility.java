package slewsim.internal.policies.planning;

import java.util.Arrays;
import java.util.List;
import slewsim.internal.observe.Scheduler;
import slewsim.policy.Objective;
import slewsim.policy.Observation;
import slewsim.policy.User;

/**
 * How good an outcome is. Progress on tasks comes first, then minimums, then bits.
 *
 * @param progress see {@link Scheduler#progress}
 * @param misses the users who get less than their minimum
 */
public record Utility(double progress, int misses, double weightedBits) {
    /** Bits that differ by less than this share are equal: it covers rounding, and slots cut to nanoseconds. */
    private static final double TIE = 1e-7;

    /** Under max-min, what the sum counts beside the least. */
    private static final double SUM_WEIGHT = 1e-4;

    /** Of these bits for an observation's users. Under max-min, everyone counts as getting what the worst of those who could get more does. */
    static Utility of(Observation seen, double[] bits) {
        Utility sum = of(seen.users(), bits);
        if (seen.objective() != Objective.MAX_MIN) {
            return new Utility(Scheduler.of(seen).progress(bits), sum.misses, sum.weightedBits);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int m = 0; m < bits.length; m++) {
            User user = seen.users().get(m);
            if (user.device().weight() > 0
                    && fallsShort(bits[m], user.backlogBits())
                    && (bits[m] > 0 || user.snrPerWatt(user.aim()) > 0)) {
                least = Math.min(least, bits[m] / user.device().weight());
            }
        }
        double levelled = 0;
        for (int m = 0; m < bits.length; m++) {
            double weight = seen.users().get(m).device().weight();
            levelled += weight > 0 ? weight * Math.min(bits[m], least * weight) : 0;
        }
        return new Utility(0, sum.misses, levelled + SUM_WEIGHT * sum.weightedBits);
    }

    /** The weights that the objective gives these users in this frame. */
    public static double[] weights(List<User> users) {
        double[] weights = new double[users.size()];
        Arrays.setAll(weights, m -> users.get(m).device().weight());
        return weights;
    }

    /** Of these bits for these users, whichever tasks they belong to. */
    public static Utility of(List<User> users, double[] bits) {
        int misses = 0;
        double weightedBits = 0;
        for (int m = 0; m < bits.length; m++) {
            User user = users.get(m);
            misses += fallsShort(bits[m], minimumBits(user)) ? 1 : 0;
            weightedBits += user.device().weight() * Math.min(bits[m], user.backlogBits());
        }
        return new Utility(0, misses, weightedBits);
    }

    /** The bits that a user is owed in a frame. */
    public static double minimumBits(User user) {
        return Math.min(user.device().minBits(), user.backlogBits());
    }

    /** Whether {@code bits} are fewer than {@code wantedBits} by more than rounding. */
    public static boolean fallsShort(double bits, double wantedBits) {
        return bits < wantedBits * (1 - TIE);
    }

    /** With further weighted bits, which may be negative. */
    public Utility plus(double moreBits) {
        return new Utility(progress, misses, weightedBits + moreBits);
    }

    /** Whether this is better than {@code other} by more than rounding. */
    public boolean beats(Utility other) {
        if (fallsShort(progress, other.progress) || fallsShort(other.progress, progress)) {
            return progress > other.progress;
        }
        return misses != other.misses
                ? misses < other.misses
                : weightedBits - other.weightedBits > TIE * Math.abs(weightedBits);
    }
}
