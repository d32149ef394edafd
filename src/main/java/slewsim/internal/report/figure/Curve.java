package slewsim.internal.report.figure;

import java.util.List;

/**
 * One line of a figure.
 *
 * @param label its name in the legend; empty to leave it out
 * @param points in the order of x; one whose y is NaN leaves a gap
 */
public record Curve(String label, Style style, List<Point> points) {
    /** A value, and the band about it, which is NaN where there is none. */
    public record Point(double x, double y, double low, double high) {
        /** A point without a band. */
        public Point(double x, double y) {
            this(x, y, Double.NaN, Double.NaN);
        }
    }

    public Curve {
        points = List.copyOf(points);
    }
}
