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

    private static final double[] RECIPROCALS = {1, 1.0 / 2, 1.0 / 3, 1.0 / 4, 1.0 / 5, 1.0 / 6, 1.0 / 7, 1.0 / 8};

    private final double referenceGain;
    private final double exponent;
    private final double perCentreM;
    private final double atCentre;

    /** The series' coefficients, from that of the first power. */
    private final double[] terms = new double[RECIPROCALS.length];

    /** For a user who is {@code centreM} from the array's centre. */
    PowerLawLoss(double referenceGain, double centreM, double exponent) {
        this.referenceGain = referenceGain;
        this.exponent = exponent;
        this.perCentreM = 1 / Math.max(centreM, 1);
        this.atCentre = exact(centreM);
        double term = 1;
        for (int n = 0; n < terms.length; n++) {
            term *= (exponent + n) * RECIPROCALS[n];
            terms[n] = term;
        }
    }

    @Override
    public double at(double distanceM) {
        double u = 1 - (distanceM > 1 ? distanceM : 1) * perCentreM;
        if (Math.abs(u) > NEAR) {
            return exact(distanceM);
        }
        double u2 = u * u;
        double high = (terms[3] + u * terms[4]) + u2 * (terms[5] + u * terms[6] + u2 * terms[7]);
        return atCentre * ((1 + u * terms[0]) + u2 * ((terms[1] + u * terms[2]) + u2 * high));
    }

    private double exact(double distanceM) {
        return distanceM <= 1 ? referenceGain : referenceGain * Exponential.of(-exponent * Logarithm.of(distanceM));
    }
}
