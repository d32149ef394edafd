package slewsim.internal.radio.propagation;

import java.util.Optional;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Range;
import slewsim.internal.radio.antenna.AngularSpread;

/**
 * What a scenario sets in place of a model's own values. An empty one is left to the model.
 *
 * @param shadowingDb the deviation, with and without a line of sight
 * @param decorrelationM of the shadowing
 * @param kDb κ with a line of sight
 */
public record PropagationOptions(
        LineOfSight los,
        Optional<Double> shadowingDb,
        Optional<Double> decorrelationM,
        Optional<Double> kDb,
        Optional<AngularSpread> scatter) {
    /** Which links have a line of sight. */
    public enum LineOfSight {
        /** Those that a random field picks, with the model's probability. */
        STOCHASTIC,
        ALWAYS,
        NEVER
    }

    // These ranges hold for a scenario's values and for a model's own.
    public static final Range SHADOWING_DB = Range.of(0, 50);
    public static final Range DECORRELATION_M = Range.of(1e-3, 1e9);
    public static final Range K_DB = Range.of(-300, 300).orInfinite();
    public static final Range AZIMUTH_SPREAD_DEG = Range.of(0, 180);
    public static final Range ELEVATION_SPREAD_DEG = Range.of(0, 90);

    /** Scatter with these deviations. With none at all, it arrives along the direct path. */
    public static AngularSpread spread(double azimuthDeg, double elevationDeg) {
        return azimuthDeg == 0 && elevationDeg == 0
                ? new AngularSpread.Direct()
                : new AngularSpread.Gaussian(FastMath.toRadians(azimuthDeg), FastMath.toRadians(elevationDeg));
    }
}
