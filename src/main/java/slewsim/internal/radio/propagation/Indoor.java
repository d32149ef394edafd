package slewsim.internal.radio.propagation;

import org.hipparchus.random.RandomGenerator;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Light;

/**
 * A user in a building or a car, by TR 38.901, 7.4.3. It draws its depth and its random part once, for all sites.
 *
 * @param depthShare of the greatest depth: the lesser of two uniform draws
 * @param deviations the random part: a standard normal draw
 */
public record Indoor(Kind kind, double depthShare, double deviations) {
    /** The greatest depth, except in the countryside. */
    static final double DEEPEST_M = 25;

    private static final double DB_PER_M = 0.5;

    /** A building of low or of high loss, or a car. */
    public enum Kind {
        LOW(4.4),
        HIGH(6.5),
        CAR(5);

        private final double deviationDb;

        Kind(double deviationDb) {
            this.deviationDb = deviationDb;
        }

        public Indoor draw(RandomGenerator random) {
            return new Indoor(this, Math.min(random.nextDouble(), random.nextDouble()), random.nextGaussian());
        }

        double meanLossDb(double wavelengthM, double depthM) {
            if (this == CAR) {
                return 9;
            }
            double ghz = Light.SPEED_M_S / wavelengthM / 1e9;
            double glassShare = this == LOW ? 0.3 : 0.7;
            double glass = Decibels.toLinear(this == LOW ? -2 - 0.2 * ghz : -23 - 0.3 * ghz);
            double concrete = Decibels.toLinear(-5 - 4 * ghz);
            return 5 - Decibels.of(glassShare * glass + (1 - glassShare) * concrete) + DB_PER_M * depthM;
        }
    }

    double randomDb() {
        return deviations * kind.deviationDb;
    }
}
