package slewsim.internal.numeric;

import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/**
 * The angle of a point in the plane, to a few units in the last place.
 *
 * <p>A search asks an antenna's pattern for thousands of directions a frame, each of which takes two angles. This is a table and a
 * short series, so it is several times faster than {@link FastMath#atan2}, and gives the same bits everywhere.
 */
public final class Arctangent {
    private static final int STEPS = 32;
    private static final double[] TABLE = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> FastMath.atan((double) step / STEPS))
            .toArray();

    private Arctangent() {}

    /** From −π to π, counted from x towards y; 0 at the origin. */
    public static double of(double y, double x) {
        double across = Math.abs(y);
        double along = Math.abs(x);
        double acute;
        if (across > along) {
            acute = Math.PI / 2 - ofSlope(along / across);
        } else {
            acute = along == 0 ? 0 : ofSlope(across / along);
        }
        return FastMath.copySign(x < 0 ? Math.PI - acute : acute, y);
    }

    /** For t from 0 to 1. */
    private static double ofSlope(double t) {
        double steps = Math.rint(t * STEPS);
        double nearest = steps * (1.0 / STEPS);
        double r = (t - nearest) / (1 + t * nearest);
        double s = r * r;
        return TABLE[(int) steps] + (r + r * s * ((-1.0 / 3 + s * (1.0 / 5)) + s * s * (-1.0 / 7 + s * (1.0 / 9))));
    }
}
