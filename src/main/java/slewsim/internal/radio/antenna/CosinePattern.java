package slewsim.internal.radio.antenna;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Exponential;
import slewsim.internal.numeric.Logarithm;

/**
 * The paper's pattern: a gain of G0 cos²ᵖ ε at an angle ε from its boresight, and none from behind unless it has a floor.
 *
 * @param directivity p
 * @param peakGain G0, linear
 * @param floor the least gain, as a share of G0; 0 for none
 */
public record CosinePattern(double directivity, double peakGain, double floor) implements RadiationPattern {

    /** A gain of 1 in every direction: the floor is as high as the peak. */
    public static final CosinePattern ISOTROPIC = new CosinePattern(0, 1, 1);

    /** The beam that radiates unit power: G0 = 2(2p + 1). */
    public static CosinePattern lossless(double directivity) {
        return new CosinePattern(directivity, 2 * (2 * directivity + 1), 0);
    }

    @Override
    public double shape(double forward, double left, double up) {
        return shape(forward);
    }

    @Override
    public double shape(Orientation antenna, Vector3D towards) {
        return shape(Directions.dot(antenna.boresight(), towards));
    }

    /** The gain as a share of the peak, given cos ε. */
    public double shape(double cosine) {
        double power = power(cosine);
        return power < floor ? floor : power;
    }

    private double power(double cosine) {
        if (cosine <= 0) {
            return 0;
        }
        int exponent = (int) (2 * directivity);
        if (exponent != 2 * directivity) {
            return Exponential.of(2 * directivity * Logarithm.of(cosine));
        }
        // By squaring. The usual exponents need no loop.
        double second = cosine * cosine;
        double fourth = second * second;
        double square = fourth * fourth;
        double power = ((exponent & 1) == 0 ? 1 : cosine)
                * ((exponent & 2) == 0 ? 1 : second)
                * ((exponent & 4) == 0 ? 1 : fourth)
                * ((exponent & 8) == 0 ? 1 : square);
        for (int left = exponent >> 4; left > 0; left >>= 1) {
            square *= square;
            power *= (left & 1) == 0 ? 1 : square;
        }
        return power;
    }

    /** At p = 0 the gain stays at its peak up to a right angle. */
    @Override
    public double beamwidthRad() {
        return floor > 0.5 ? 2 * Math.PI : 2 * FastMath.acos(FastMath.pow(0.5, 1 / (2 * directivity)));
    }

    @Override
    public boolean isCosinePower() {
        return floor == 0;
    }

    @Override
    public double featureRad() {
        return 1 / Math.sqrt(2 * directivity + 2);
    }

    @Override
    public double meanShape() {
        double edge = directivity == 0 ? 0 : FastMath.pow(floor, 1 / (2 * directivity));
        return ((1 - floor * edge) / (2 * directivity + 1) + floor * (1 + edge)) / 2;
    }
}
