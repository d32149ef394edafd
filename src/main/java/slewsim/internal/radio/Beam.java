package slewsim.internal.radio;

import org.hipparchus.util.FastMath;

/**
 * An antenna's pattern: a gain of G0 cos²ᵖ ε at an angle ε from its boresight, and none from behind.
 *
 * @param directivity p
 * @param peakGain G0, linear
 */
public record Beam(double directivity, double peakGain) {

    /** The beam that radiates unit power: G0 = 2(2p + 1). */
    public static Beam lossless(double directivity) {
        return new Beam(directivity, 2 * (2 * directivity + 1));
    }

    /** The gain as a share of the peak, given cos ε. */
    public double shape(double cosine) {
        if (cosine <= 0) {
            return 0;
        }
        int exponent = (int) (2 * directivity);
        if (exponent != 2 * directivity) {
            return FastMath.pow(cosine, 2 * directivity);
        }
        double power = 1;
        for (double square = cosine; exponent > 0; exponent >>= 1, square *= square) {
            if ((exponent & 1) == 1) {
                power *= square;
            }
        }
        return power;
    }

    /** An angle over which the gain changes a lot, but not beyond recognition: about the half-power angle. */
    public double scaleRad() {
        return 1 / FastMath.sqrt(2 * directivity + 2);
    }
}
