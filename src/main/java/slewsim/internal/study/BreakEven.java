package slewsim.internal.study;

import org.hipparchus.util.FastMath;
import slewsim.internal.study.design.Factor;
import slewsim.internal.study.design.Point;

/**
 * Where, along a numeric key, one policy takes the lead from another.
 *
 * @param below the last point before the two policies' means cross; it also gives the other keys' values
 * @param above the first point after
 * @param from the policy that leads at lower values
 * @param to the policy that leads at higher values
 * @param value where their paired difference, interpolated between those points, is 0
 * @param low from here to {@code high} the difference's 95% interval, interpolated likewise, includes 0. That
 *     leaves out the error of interpolating, so it is no confidence interval for the break-even
 */
public record BreakEven(
        Factor factor, Point below, Point above, String from, String to, double value, double low, double high) {
    /** The key's value at {@link #below}. */
    public double least() {
        return factor.number(below.position(factor));
    }

    /** The key's value at {@link #above}. */
    public double most() {
        return factor.number(above.position(factor));
    }

    /** Whether those two are more than a factor of 2 apart, so that {@link #value} says little more than they do. */
    public boolean coarse() {
        return most() - least() > FastMath.min(FastMath.abs(least()), FastMath.abs(most()));
    }
}
