package slewsim.internal.report.figure;

import java.util.List;

/**
 * What an axis measures. Values are given in {@code unit}; bits, hertz and the like get the prefix that suits them.
 *
 * @param unit empty for a count or a ratio
 * @param names for {@link Kind#NAMED}: what stands at 0, 1, 2 and so on
 */
public record Axis(String quantity, String unit, Kind kind, List<String> names, Bounds bounds) {
    /** How values are laid along an axis. */
    public enum Kind {
        LINEAR,
        LOG,
        NAMED
    }

    public Axis {
        names = List.copyOf(names);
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
