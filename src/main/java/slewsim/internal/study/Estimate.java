package slewsim.internal.study;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.descriptive.moment.Mean;
import org.hipparchus.stat.descriptive.moment.Variance;
import slewsim.internal.results.tables.Columns;

/**
 * A mean with its 95% confidence interval, from Student's t.
 *
 * @param count how many independent samples it rests on
 * @param mean NaN without samples
 * @param halfWidth NaN with fewer than two
 */
public record Estimate(int count, double mean, double halfWidth) {
    private static final double UPPER_QUANTILE = 0.975;

    /** By degrees of freedom. Finding one costs far more than the rest of an estimate. */
    private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

    /** The estimate from those samples that are defined. */
    public static Estimate of(double... samples) {
        double[] defined = new double[samples.length];
        int count = 0;
        for (double sample : samples) {
            if (Double.isFinite(sample)) {
                defined[count++] = sample;
            }
        }
        if (count < 2) {
            return new Estimate(count, count == 0 ? Double.NaN : defined[0], Double.NaN);
        }
        double mean = new Mean().evaluate(defined, 0, count);
        double quantile = QUANTILES.computeIfAbsent(count - 1, Estimate::quantile);
        return new Estimate(
                count, mean, quantile * Math.sqrt(new Variance().evaluate(defined, mean, 0, count) / count));
    }

    private static double quantile(int degreesOfFreedom) {
        return new TDistribution(degreesOfFreedom).inverseCumulativeProbability(UPPER_QUANTILE);
    }

    /** Its three columns in a table: {@code name} for the mean, and {@code prefix} before ci95_low and ci95_high. */
    public static Columns<Estimate> columns(String name, String prefix) {
        return new Columns<Estimate>()
                .number(name, Estimate::mean)
                .number(prefix + "ci95_low", Estimate::low)
                .number(prefix + "ci95_high", Estimate::high);
    }

    public double low() {
        return mean - halfWidth;
    }

    public double high() {
        return mean + halfWidth;
    }
}
