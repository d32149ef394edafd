package slewsim.internal.radio.antenna;

import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Arctangent;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Exponential;

/**
 * The element of 3GPP TR 38.901, table 7.3-1: min(12 (φ/h)² + 12 (ε/v)², floor) dB below its peak. It is not normalised,
 * so it may radiate more or less than it is fed.
 */
public final class ThreeGppPattern implements RadiationPattern {
    /** A Gaussian beam's deviation over its width, with the standard's 3 dB for half the power. */
    private static final double DEVIATION_PER_WIDTH = 1 / Math.sqrt(24 * Decibels.LOG_PER_DB);

    private static final int MEAN_STEPS = 100;

    private final double peakGain;
    private final double azimuthDeviationRad;
    private final double elevationDeviationRad;
    private final double floor;
    private final double floorExponent;

    /** The cosine of an angle from the boresight beyond which there is only the floor. */
    private final double floorCosine;

    /** With the half-power widths h and v, and the floor's depth below the peak. */
    public ThreeGppPattern(double peakDbi, double horizontalRad, double verticalRad, double floorDb) {
        this.peakGain = Decibels.toLinear(peakDbi);
        this.azimuthDeviationRad = DEVIATION_PER_WIDTH * horizontalRad;
        this.elevationDeviationRad = DEVIATION_PER_WIDTH * verticalRad;
        this.floor = Decibels.toLinear(-floorDb);
        this.floorExponent = Decibels.LOG_PER_DB * floorDb;
        double reachRad = Math.sqrt(2 * floorExponent) * Math.max(azimuthDeviationRad, elevationDeviationRad);
        this.floorCosine = FastMath.cos(Math.min(Math.PI, reachRad));
    }

    @Override
    public double shape(double forward, double left, double up) {
        if (forward < floorCosine) {
            return floor;
        }
        double level = Math.sqrt(forward * forward + left * left);
        return shapeAt(Arctangent.of(left, forward), Arctangent.of(up, level));
    }

    private double shapeAt(double azimuthRad, double elevationRad) {
        double x = azimuthRad / azimuthDeviationRad;
        double y = elevationRad / elevationDeviationRad;
        double exponent = (x * x + y * y) / 2;
        return exponent >= floorExponent ? floor : Exponential.of(-exponent);
    }

    @Override
    public double peakGain() {
        return peakGain;
    }

    @Override
    public double beamwidthRad() {
        double narrowest = Math.min(azimuthDeviationRad, elevationDeviationRad) / DEVIATION_PER_WIDTH;
        return floorExponent < 3 * Decibels.LOG_PER_DB ? 2 * Math.PI : narrowest;
    }

    @Override
    public double featureRad() {
        return Math.min(1, Math.min(azimuthDeviationRad, elevationDeviationRad));
    }

    /** The midpoint rule, over a quarter of the part that is above the floor. */
    @Override
    public double meanShape() {
        double reach = Math.min(8, Math.sqrt(2 * floorExponent));
        double azimuthStep = Math.min(Math.PI, reach * azimuthDeviationRad) / MEAN_STEPS;
        double elevationStep = Math.min(Math.PI / 2, reach * elevationDeviationRad) / MEAN_STEPS;
        double sum = 0;
        for (int row = 0; row < MEAN_STEPS; row++) {
            double elevationRad = (row + 0.5) * elevationStep;
            double weight = FastMath.cos(elevationRad);
            for (int column = 0; column < MEAN_STEPS; column++) {
                sum += weight * (shapeAt((column + 0.5) * azimuthStep, elevationRad) - floor);
            }
        }
        return floor + sum * azimuthStep * elevationStep / Math.PI;
    }
}
