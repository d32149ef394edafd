package slewsim.internal.mobility;

import java.util.Iterator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;

/**
 * Smooth wandering. Speed, heading and pitch each depart from their mean by a Gaussian process that is renewed every
 * {@code stepS}, with correlation {@code alpha} from step to step. A wall mirrors the mean heading as well as the
 * present one, and a negative speed counts as 0.
 *
 * @param speedMS the mean speed; drawn once for each user
 * @param speedSpread the speed's standard deviation, as a share of its mean
 * @param pitchSdRad 0 keeps the user at one height
 */
public record GaussMarkov(
        Interval speedMS, double stepS, double alpha, double speedSpread, double headingSdRad, double pitchSdRad)
        implements Model {

    @Override
    public Iterator<Leg> legs(Region region, RandomGenerator own, RandomGenerator shared) {
        return new Wandering(region, own).legs();
    }

    private final class Wandering extends Bouncing {
        private final RandomGenerator random;
        private final double meanSpeedMS;
        private double meanHeadingRad;

        // Departures from the means, in standard deviations.
        private double speed;
        private double heading;
        private double pitch;

        Wandering(Region region, RandomGenerator random) {
            super(region, stepS, random);
            this.random = random;
            meanSpeedMS = speedMS.draw(random);
            meanHeadingRad = 2 * Math.PI * random.nextDouble();
            speed = random.nextGaussian();
            heading = random.nextGaussian();
            pitch = random.nextGaussian();
        }

        @Override
        Vector3D steer() {
            speed = renew(speed);
            heading = renew(heading);
            pitch = renew(pitch);
            return new Vector3D(meanHeadingRad + headingSdRad * heading, pitchSdRad * pitch)
                    .scalarMultiply(meanSpeedMS * Math.max(0, 1 + speedSpread * speed));
        }

        @Override
        void reflected(Vector3D normal) {
            if (normal.getZ() == 0) {
                meanHeadingRad = (2 * normal.getAlpha() + Math.PI - meanHeadingRad) % (2 * Math.PI);
                heading = -heading;
            } else {
                pitch = -pitch;
            }
        }

        private double renew(double departure) {
            return alpha * departure + Math.sqrt(1 - alpha * alpha) * random.nextGaussian();
        }
    }
}
