package slewsim.internal.study;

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
 * @param low from here to {@code high} the difference's 95% interval, interpolated likewise, includes 0
 */
public record BreakEven(
        Factor factor, Point below, Point above, String from, String to, double value, double low, double high) {}
