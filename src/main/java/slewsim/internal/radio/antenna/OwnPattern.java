package slewsim.internal.radio.antenna;

import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Decimal;
import slewsim.model.InputException;
import slewsim.radio.AntennaPattern;

/** A user's pattern, with every answer checked. */
public record OwnPattern(String name, AntennaPattern code) implements AntennaPattern {
    @Override
    public double gain(double azimuthRad, double elevationRad) {
        double gain;
        try {
            gain = code.gain(azimuthRad, elevationRad);
        } catch (RuntimeException e) {
            String cause = e instanceof InputException ? e.getMessage() : e.toString();
            throw new InputException(
                    "the pattern " + name + " failed " + at(azimuthRad, elevationRad) + ": " + cause, e);
        }
        if (!Double.isFinite(gain) || gain < 0) {
            throw new InputException("the pattern " + name + " gave the gain " + Decimal.rounded(gain, 4) + " "
                    + at(azimuthRad, elevationRad) + "; a gain is a finite ratio of at least 0, not a number of dB");
        }
        return gain;
    }

    private static String at(double azimuthRad, double elevationRad) {
        return "at azimuth " + degrees(azimuthRad) + " and elevation " + degrees(elevationRad) + " degrees";
    }

    private static String degrees(double angleRad) {
        return Decimal.exact(Math.rint(1000 * FastMath.toDegrees(angleRad)) / 1000);
    }
}
