package slewsim.internal.report.figure;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/** The shape that marks a curve's points. Its outline is plain numbers, so that figures and pages draw the same one. */
public enum Marker {
    CIRCLE(24, 0, 0.95, 0.95),
    SQUARE(4, 45, 1.2, 1.2),
    DIAMOND(4, 0, 1.25, 1.25),
    UP(3, 0, 1.25, 1.25),
    DOWN(3, 180, 1.25, 1.25),
    RIGHT(3, 90, 1.25, 1.25),
    LEFT(3, 270, 1.25, 1.25),
    PENTAGON(5, 0, 1.1, 1.1),
    HEXAGON(6, 30, 1.05, 1.05),
    SPARK(8, 0, 1.45, 0.6),
    STAR(10, 0, 1.4, 0.55),
    PLUS(8, 0, 1.3, 0.15),
    CROSS(8, 45, 1.3, 0.15);

    private final int corners;
    private final double firstDeg;
    private final double outer;
    private final double inner;

    Marker(int corners, double firstDeg, double outer, double inner) {
        this.corners = corners;
        this.firstDeg = firstDeg;
        this.outer = outer;
        this.inner = inner;
    }

    /** The corners as {x, y}, about the origin, with y downwards and a radius near 1. */
    public List<double[]> outline() {
        return IntStream.range(0, corners)
                .mapToObj(i -> {
                    double angle = FastMath.toRadians(firstDeg + 360.0 * i / corners);
                    double radius = i % 2 == 0 ? outer : inner;
                    return new double[] {radius * FastMath.sin(angle), -radius * FastMath.cos(angle)};
                })
                .toList();
    }
}
