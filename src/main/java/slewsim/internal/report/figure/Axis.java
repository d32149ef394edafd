package slewsim.internal.report.figure;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.FastMath;

/**
 * What an axis measures. Values are given in {@code unit}; bits, hertz and the like get the prefix that suits them.
 *
 * @param unit empty for a count or a ratio
 * @param names for {@link Kind#NAMED}: what stands at 0, 1, 2 and so on
 */
public record Axis(String quantity, String unit, Kind kind, List<String> names) {
    /** How values are laid along an axis. */
    public enum Kind {
        LINEAR,
        LOG,
        NAMED
    }

    private static final double LOG_SPAN = 8;

    public Axis {
        names = List.copyOf(names);
    }

    public static Axis linear(String quantity, String unit) {
        return new Axis(quantity, unit, Kind.LINEAR, List.of());
    }

    /** A logarithmic axis, for values above 0. */
    public static Axis log(String quantity, String unit) {
        return new Axis(quantity, unit, Kind.LOG, List.of());
    }

    /** Evenly spaced names, in place of numbers. */
    public static Axis named(String quantity, String unit, List<String> names) {
        return new Axis(quantity, unit, Kind.NAMED, names);
    }

    /** Logarithmic if the values are positive, span a wide range, and lie more evenly that way; otherwise linear. */
    public static Axis suiting(String quantity, String unit, double... values) {
        double[] sorted = Arrays.stream(values).sorted().distinct().toArray();
        boolean log = sorted.length > 2
                && sorted[0] > 0
                && sorted[sorted.length - 1] >= LOG_SPAN * sorted[0]
                && widestGap(Arrays.stream(sorted).map(FastMath::log).toArray()) < widestGap(sorted);
        return log ? log(quantity, unit) : linear(quantity, unit);
    }

    /** The quantity with its unit in brackets, after {@code prefix}. */
    public String title(String prefix) {
        return unit.isEmpty() ? quantity : quantity + " (" + prefix + unit + ")";
    }

    private static double widestGap(double[] sorted) {
        double widest = 0;
        for (int i = 1; i < sorted.length; i++) {
            widest = FastMath.max(widest, sorted[i] - sorted[i - 1]);
        }
        return widest / (sorted[sorted.length - 1] - sorted[0]);
    }
}
