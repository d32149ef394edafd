package slewsim.internal.study;

import slewsim.internal.study.design.Factor;
import slewsim.internal.study.design.Point;

/**
 * Where, along a numeric key, one policy overtakes another.
 *
 * @param below the last point before the two policies' means cross; it also gives the other keys' values
 * @param above the first point after
 * @param from the policy that is better at lower values
 * @param to the policy that is better at higher values
 * @param value where their paired difference, interpolated between those points, is 0
 * @param low from here to {@code high} the difference's 95% interval, interpolated likewise, includes 0. That
 *     leaves out the error of interpolating, so it is no confidence interval for the break-even
 * @param changesLead whether the lead among the ranked policies changes here. If not, one of the two is the baseline
 */
public record BreakEven(
        Factor factor,
        Point below,
        Point above,
        String from,
        String to,
        double value,
        double low,
        double high,
        boolean changesLead) {
    /** The key's value at {@link #below}. */
    public double least() {
        return factor.number(below.position(factor));
    }

    /** The key's value at {@link #above}. */
    public double most() {
        return factor.number(above.position(factor));
    }

    /** The last point before their difference becomes unclear: at {@link #below}, or earlier. */
    public Point clearBelow() {
        return factor.ascending().stream()
                .filter(position -> factor.number(position) <= low)
                .reduce((earlier, later) -> later)
                .map(position -> below.with(factor, position))
                .orElse(below);
    }

    /** The first point at which it is clear again: at {@link #above}, or later. */
    public Point clearAbove() {
        return factor.ascending().stream()
                .filter(position -> factor.number(position) >= Math.max(high, most()))
                .findFirst()
                .map(position -> above.with(factor, position))
                .orElse(above);
    }

    /** Whether it is the same two policies crossing between the same two points. */
    boolean coincides(BreakEven other) {
        return from.equals(other.from) && to.equals(other.to) && below.equals(other.below) && above.equals(other.above);
    }

    /** Whether {@link #least} and {@link #most} are over a factor of 2 apart, so {@link #value} says little more. */
    public boolean coarse() {
        return most() - least() > Math.min(Math.abs(least()), Math.abs(most()));
    }
}
