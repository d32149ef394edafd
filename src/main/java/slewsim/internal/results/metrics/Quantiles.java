package slewsim.internal.results.metrics;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The quantiles of positive values, by nearest rank, in bounded memory. They are exact for up to {@value #MOST_EXACT}
 * different values; beyond that the values are rounded, by 0.013% at most.
 */
public final class Quantiles {
    private static final int MOST_EXACT = 200_000;

    /** Of a double's 52 bits of fraction, rounding keeps 12. */
    private static final int DROPPED_BITS = 40;

    private NavigableMap<Double, Long> counts = new TreeMap<>();
    private boolean rounds;
    private long total;

    public void add(double value) {
        counts.merge(rounds ? rounded(value) : value, 1L, Long::sum);
        total++;
        if (!rounds && counts.size() > MOST_EXACT) {
            NavigableMap<Double, Long> exact = counts;
            rounds = true;
            counts = new TreeMap<>();
            exact.forEach((key, count) -> counts.merge(rounded(key), count, Long::sum));
        }
    }

    /** The least value that {@code percent} of all do not exceed; NaN if there are none. */
    public double percentile(int percent) {
        long seen = 0;
        for (Map.Entry<Double, Long> entry : counts.entrySet()) {
            seen += entry.getValue();
            if (100 * seen >= percent * total) {
                return entry.getKey();
            }
        }
        return Double.NaN;
    }

    private static double rounded(double value) {
        long bits = Double.doubleToLongBits(value) + (1L << (DROPPED_BITS - 1));
        return Double.longBitsToDouble(bits >>> DROPPED_BITS << DROPPED_BITS);
    }
}
