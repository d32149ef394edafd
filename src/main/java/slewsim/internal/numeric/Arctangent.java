package slewsim.internal.numeric;

import org.hipparchus.util.FastMath;

/**
 * The angle of a point in the plane, to a relative error of 10⁻¹⁰.
 *
 * <p>A search asks an antenna's pattern for thousands of directions a frame, each of which takes two angles. This is a
 * polynomial, so it is several times faster than {@link FastMath#atan2}, and gives the same bits everywhere.
 */
public final class Arctangent {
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

    /** For t from 0 to 1. The coefficients interpolate (atan t − t) / t³ at 12 Chebyshev points in t². */
    private static double ofSlope(double t) {
        double s = t * t;
        double s2 = s * s;
        double s4 = s2 * s2;
        double low = (-0.33333333326947034 + s * 0.19999998154245585)
                + s2 * (-0.14285624894566232 + s * 0.11109392338541156);
        double middle = (-0.09073553293270167 + s * 0.07586653471576928)
                + s2 * (-0.06246316734035418 + s * 0.04729482346567692);
        double high = (-0.02991313846208262 + s * 0.01407294131543798)
                + s2 * (-0.0042216649938685204 + s * 0.0005930449503163496);
        return t + t * s * (low + s4 * (middle + s4 * high));
    }
}
