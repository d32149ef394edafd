package slewsim.internal.radio.propagation;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.special.Erf;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.numeric.Turns;

/**
 * A nearly Gaussian field over the ground, with mean 0, variance 1 and correlation e^(−distance/D), as a sum of plane
 * waves with random phases. One thread can read it anywhere, in any order.
 *
 * <p>The spectrum of that correlation has a share u = 1 − 1/√(1 + k²D²) of its power below the wavenumber k. The waves
 * take equal steps of u, and turn by the golden section of a half circle, both from a random start. Over the draws,
 * the correlation is then exact at every lag.
 */
final class GaussianField {
    /** Enough for a single draw to be within 0.05 in every direction, up to lags of 3 D. With 128 it is off by 0.1. */
    private static final int WAVES = 512;

    private static final double AMPLITUDE = Math.sqrt(2.0 / WAVES);
    private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

    private final Vector3D originM;
    private final double[] eastTurnsPerM = new double[WAVES];
    private final double[] northTurnsPerM = new double[WAVES];
    private final double[] phases = new double[WAVES];
    private final double[] scratch = new double[WAVES];

    /** With the station as origin, moving the whole world changes nothing, and map coordinates cost no accuracy. */
    GaussianField(Vector3D originM, double decorrelationM, RandomGenerator random) {
        this.originM = originM;
        double offset = random.nextDouble();
        double firstDirection = random.nextDouble();
        for (int n = 0; n < WAVES; n++) {
            double shareAbove = (WAVES - n - offset) / WAVES;
            double turnsPerM = Math.sqrt(1 / (shareAbove * shareAbove) - 1) / (2 * Math.PI * decorrelationM);
            double direction = firstDirection + n * GOLDEN_SECTION / 2;
            eastTurnsPerM[n] = turnsPerM * Turns.cos(direction);
            northTurnsPerM[n] = turnsPerM * Turns.sin(direction);
            phases[n] = random.nextDouble();
        }
    }

    /** A station's shadowing, in deviations. Links with and without a line of sight have independent fields. */
    static GaussianField shadowing(
            Vector3D stationM, String stationId, Seeds seeds, boolean lineOfSight, double decorrelationM) {
        return new GaussianField(
                stationM, decorrelationM, seeds.stream(lineOfSight ? "LOS shadowing" : "NLOS shadowing", stationId));
    }

    /** The field under a position in world axes. */
    double at(Vector3D positionM) {
        double eastM = positionM.getX() - originM.getX();
        double northM = positionM.getY() - originM.getY();
        for (int n = 0; n < WAVES; n++) {
            scratch[n] = Turns.roughCos(eastTurnsPerM[n] * eastM + northTurnsPerM[n] * northM + phases[n]);
        }
        // In fours, so that each addition need not wait for the last.
        double sum = 0;
        for (int n = 0; n < WAVES; n += 4) {
            sum += (scratch[n] + scratch[n + 1]) + (scratch[n + 2] + scratch[n + 3]);
        }
        return AMPLITUDE * sum;
    }

    /** Whether Φ(field) is below a probability at a position, as it is on that share of the ground. */
    boolean isBelow(double probability, Vector3D positionM) {
        return probability >= 1 || (probability > 0 && at(positionM) < Math.sqrt(2) * Erf.erfInv(2 * probability - 1));
    }
}
