package slewsim.internal.report.figure;

import org.hipparchus.util.FastMath;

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
        return FastMath.max(least, FastMath.min(value, most));
    }
}
