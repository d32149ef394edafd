package slewsim.internal.trace.sample;

import java.util.Arrays;
import org.hipparchus.util.FastMath;

/**
 * A stable merge sort of row numbers by their times. The JDK can sort those only as objects, which would take several
 * times the memory. Times travel with their rows, so every pass reads memory in order.
 */
final class TimeOrder {
    private final double[] times;
    private final int[] rows;

    private TimeOrder(double[] times) {
        this.times = times;
        this.rows = new int[times.length];
    }

    /** For each of the first {@code size} rows, its place in time order. Rows of one time keep their order. */
    static int[] places(double[] times, int size) {
        TimeOrder sorted = new TimeOrder(Arrays.copyOf(times, size));
        TimeOrder spare = new TimeOrder(new double[size]);
        Arrays.setAll(sorted.rows, row -> row);
        for (int width = 1; width < size; width *= 2) {
            for (int start = 0; start < size; start += 2 * width) {
                spare.merge(sorted, start, FastMath.min(start + width, size), FastMath.min(start + 2 * width, size));
            }
            TimeOrder merged = spare;
            spare = sorted;
            sorted = merged;
        }
        int[] places = spare.rows;
        for (int place = 0; place < size; place++) {
            places[sorted.rows[place]] = place;
        }
        return places;
    }

    /** Fills a range from the two sorted runs that meet at {@code middle} in {@code source}. */
    private void merge(TimeOrder source, int start, int middle, int end) {
        int left = start;
        int right = middle;
        for (int to = start; to < end; to++) {
            boolean takeLeft = right == end || (left < middle && source.times[left] <= source.times[right]);
            int from = takeLeft ? left++ : right++;
            times[to] = source.times[from];
            rows[to] = source.rows[from];
        }
    }
}
