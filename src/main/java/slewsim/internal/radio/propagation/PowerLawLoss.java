package slewsim.internal.radio.propagation;

import slewsim.internal.numeric.Exponential;
import slewsim.internal.numeric.Logarithm;

/**
 * A0 max(d, 1 m)^−α from one user to each antenna.
 *
 * <p>A power for every antenna would be a fifth of a frame's cost. But their distances d are nearly equal, so one is
 * taken for the centre's, c, and the others follow from the binomial series of (d/c)^−α, to a relative 10⁻¹².
 */
final class PowerLawLoss implements Multipath.Gain {
    /** The series is used while d is within this share of c. */
    private static final double NEAR = 0.01;

    private final double referenceGain;
    private final double exponent;
    private final double perCentreM;
    private final double atCentre;

    /** For a user who is {@code centreM} from the array's centre. */
    PowerLawLoss(double referenceGain, double centreM, double exponent) {
        this.referenceGain = referenceGain;
        this.exponent = exponent;
        this.perCentreM = 1 / Math.max(centreM, 1);
        this.atCentre = exact(centreM);
    }

    @Override
    public double at(double distanceM) {
        double u = 1 - Math.max(distanceM, 1) * perCentreM;
        if (Math.abs(u) > NEAR) {
            return exact(distanceM);
        }
        double sum = 1;
        for (int n = 8; n > 0; n--) {
            sum = 1 + (exponent + n - 1) * (1.0 / n) * u * sum;
        }
        return atCentre * sum;
    }

    private double exact(double distanceM) {
        return distanceM <= 1 ? referenceGain : referenceGain * Exponential.of(-exponent * Logarithm.of(distanceM));
    }
}
