package slewsim.internal.study;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/**
 * One series of samples less another, pair by pair, so that what both met in a replication cancels.
 *
 * @param absolute in the samples' unit
 * @param relative as a share of the size of the other's mean, with an interval by the delta method; NaN if that mean is 0
 */
public record Difference(Estimate absolute, Estimate relative) {
    /** The difference over those pairs in which both samples are defined. */
    public static Difference of(double[] samples, double[] others) {
        int[] pairs = IntStream.range(0, samples.length)
                .filter(i -> Double.isFinite(samples[i] - others[i]))
                .toArray();
        Estimate absolute = Estimate.of(
                Arrays.stream(pairs).mapToDouble(i -> samples[i] - others[i]).toArray());
        double base = Arrays.stream(pairs).mapToDouble(i -> others[i]).average().orElse(0);
        if (base == 0) {
            return new Difference(absolute, new Estimate(pairs.length, Double.NaN, Double.NaN));
        }
        double share = absolute.mean() / base;
        Estimate residual = Estimate.of(Arrays.stream(pairs)
                .mapToDouble(i -> (samples[i] - others[i] - share * others[i]) / base)
                .toArray());
        return new Difference(
                absolute, new Estimate(pairs.length, share * FastMath.signum(base), residual.halfWidth()));
    }
}
