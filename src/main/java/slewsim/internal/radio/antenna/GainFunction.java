package slewsim.internal.radio.antenna;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.numeric.Arctangent;
import slewsim.radio.AntennaPattern;

/** A linear gain by direction in an antenna's own axes, of which nothing else is known. */
@FunctionalInterface
public interface GainFunction {
    /** The gain towards a unit vector. */
    double at(double forward, double left, double up);

    default double at(Vector3D direction) {
        return at(direction.getX(), direction.getY(), direction.getZ());
    }

    /** The same gain as a function of the local azimuth and elevation. */
    static GainFunction of(AntennaPattern pattern) {
        return (forward, left, up) -> pattern.gain(
                Arctangent.of(left, forward), Arctangent.of(up, Math.sqrt(forward * forward + left * left)));
    }
}
