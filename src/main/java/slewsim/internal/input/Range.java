package slewsim.internal.input;

import slewsim.internal.numeric.Decimal;

/**
 * The numbers that a key allows. Both ends are included, and NaN never is.
 *
 * @param infinite whether {@code .inf} is allowed as well, for "no limit"
 */
public record Range(double least, double most, boolean infinite) {
    public static final Range FINITE = of(-Double.MAX_VALUE, Double.MAX_VALUE);

    /** A coordinate in metres, with room for map projections. */
    public static final Range COORDINATE = of(-1e9, 1e9);

    public static Range of(double least, double most) {
        return new Range(least, most, false);
    }

    public Range orInfinite() {
        return new Range(least, most, true);
    }

    public boolean contains(double value) {
        return (value >= least && value <= most) || (infinite && value == Double.POSITIVE_INFINITY);
    }

    /** The range in words, such as "a number from 0 to 90". */
    @Override
    public String toString() {
        String span;
        if (most < Double.MAX_VALUE) {
            span = "a number from " + Decimal.exact(least) + " to " + Decimal.exact(most);
        } else {
            span = least > -Double.MAX_VALUE ? "a number of at least " + Decimal.exact(least) : "a finite number";
        }
        return infinite ? span + ", or .inf" : span;
    }
}
