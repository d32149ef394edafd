package slewsim.radio;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.numeric.Light;

/**
 * A propagation model: the path loss, and the statistics of line of sight, shadowing and scatter.
 *
 * <p>A model draws nothing. It gives probabilities and deviations, and slewsim draws the random fields from the run's
 * seed. The options under {@code radio.propagation}, and {@code radio.scatter}, override what it gives.
 *
 * <p>One instance serves all runs and threads, and is asked about any position in any order, so it must keep no state.
 * A method that throws, or returns a value outside its range, stops the run with an error that names the position.
 */
@FunctionalInterface
public interface PropagationModel {
    /**
     * The two ends of a link, in world axes: x east, y north and z up.
     *
     * @param stationM the array's centre
     * @param userM rounded to a nanometre, so a user who was placed at a height of 1.5 m is at exactly 1.5
     */
    record Geometry(Vector3D stationM, Vector3D userM, double wavelengthM) {
        /** The straight distance between the ends. */
        public double distanceM() {
            return stationM.distance(userM);
        }

        /** The distance between the ends, leaving out their heights. */
        public double groundDistanceM() {
            double east = userM.getX() - stationM.getX();
            double north = userM.getY() - stationM.getY();
            return Math.sqrt(east * east + north * north);
        }

        /** The carrier's frequency. */
        public double frequencyHz() {
            return Light.SPEED_M_S / wavelengthM;
        }
    }

    /** The loss between isotropic antennas, without shadowing or fading: 0 or more, and infinite if nothing arrives. */
    double pathLossDb(Geometry link, boolean lineOfSight);

    /** The probability of a line of sight, from 0 to 1. By default there always is one. */
    default double losProbability(Geometry link) {
        return 1;
    }

    /** The correlation distance of the field that decides the line of sight: at least 1 mm, and by default 50 m. */
    default double losDecorrelationM() {
        return 50;
    }

    /** The standard deviation of the shadowing, from 0 to 50. By default there is none. */
    default double shadowingDb(Geometry link, boolean lineOfSight) {
        return 0;
    }

    /** The distance at which the shadowing's correlation falls to 1/e: at least 1 mm, and by default 10 m. */
    default double decorrelationM(boolean lineOfSight) {
        return 10;
    }

    /**
     * The Rician factor with a line of sight: from −300 to 300, or positive infinity. By default 0 dB,
     * as under the power law. Without a line of sight, all power is scattered.
     */
    default double kDb(Geometry link) {
        return 0;
    }

    /**
     * The standard deviation of the scattered power's azimuth at the station, from 0 to 180. By default both spreads
     * are 0, so the scattered power arrives along the direct path.
     */
    default double azimuthSpreadDeg(Geometry link, boolean lineOfSight) {
        return 0;
    }

    /** The standard deviation of the scattered power's elevation at the station, from 0 to 90. */
    default double elevationSpreadDeg(Geometry link, boolean lineOfSight) {
        return 0;
    }
}
