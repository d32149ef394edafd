package slewsim.internal.report.figure;

import java.util.List;

/**
 * What an axis measures. Values are given in {@code unit}; bits, hertz and the like get the prefix that suits them.
 *
 * @param unit empty for a count or a ratio
 * @param names for {@link Kind#NAMED}: what stands at 0, 1, 2 and so on
 */
public record Axis(String quantity, String unit, Kind kind, List<String> names, Bounds bounds) {
    /**
     * The values that a quantity can take. An axis keeps within them.
     *
     * @param resolution values that lie closer together than this are drawn as level
     */
    public record Bounds(double least, double most, double resolution) {
        /** Measured values that differ by less than this share of their size agree in the four digits that are shown. */
        public static final double LEVEL = 1e-4;

        public static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
        public static final Bounds NOT_NEGATIVE = new Bounds(0, Double.POSITIVE_INFINITY, 0);

        /** The bounds of a difference between two such values, of which the largest has this size. */
        public Bounds ofDifferences(double size) {
            return new Bounds(least - most, most - least, LEVEL * size);
        }

        /** The nearest possible value; NaN stays NaN. */
        public double clamp(double value) {
            return Math.max(least, Math.min(value, most));
        }
    }

    /** How values are laid along an axis. */
    public enum Kind {
        LINEAR,
        LOG,
        NAMED
    }

    public static Axis linear(String quantity, String unit) {
        return new Axis(quantity, unit, Kind.LINEAR, List.of(), Bounds.NONE);
    }

    /** A logarithmic axis, for values above 0. */
    public static Axis log(String quantity, String unit) {
        return new Axis(quantity, unit, Kind.LOG, List.of(), Bounds.NONE);
    }

    /** Evenly spaced names, in place of numbers. */
    public static Axis named(String quantity, String unit, List<String> names) {
        return new Axis(quantity, unit, Kind.NAMED, names, Bounds.NONE);
    }

    /** The same linear axis, for a quantity that has bounds. */
    public Axis within(Bounds possible) {
        return new Axis(quantity, unit, kind, names, possible);
    }

    /** The quantity with its unit in brackets, after {@code prefix}. */
    public String title(String prefix) {
        return unit.isEmpty() ? quantity : quantity + " (" + prefix + unit + ")";
    }
}
