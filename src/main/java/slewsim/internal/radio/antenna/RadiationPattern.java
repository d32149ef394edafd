package slewsim.internal.radio.antenna;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Orientation;

/**
 * An antenna's gain by direction, in its own axes: forward along its boresight, to its left, and up.
 *
 * <p>{@link #shape(double, double, double)} is the one question that decides a link. The other methods describe that
 * function, so that searches and integrals know where to look and how finely. A pattern is immutable.
 */
public interface RadiationPattern {
    /** The gain towards a unit vector, as a share of {@link #peakGain}. */
    double shape(double forward, double left, double up);

    /** As {@link #shape(double, double, double)}, for a unit vector in array axes. */
    default double shape(Orientation antenna, Vector3D towards) {
        Vector3D own = antenna.toOwn(towards);
        return shape(own.getX(), own.getY(), own.getZ());
    }

    /** The highest gain, linear. */
    double peakGain();

    /** The direction of the highest gain: forward, left and up. */
    default Vector3D peakDirection() {
        return Vector3D.PLUS_I;
    }

    /** The main lobe's full width at half power, where it is narrowest; 2π if the gain never falls that far. */
    double beamwidthRad();

    /** An angle over which the gain changes a lot, but not beyond recognition: 0.42 widths of a Gaussian beam. */
    double featureRad();

    /** The shape's mean over the sphere. Times the peak gain, it is the share of its power that the antenna radiates. */
    double meanShape();

    /** The p of the cos²ᵖ beam that is as wide as this one; 0 for a width of half a turn or more. */
    default double directivity() {
        double cosine = FastMath.cos(beamwidthRad() / 2);
        return beamwidthRad() >= Math.PI ? 0 : FastMath.log(0.5) / (2 * FastMath.log(cosine));
    }

    /** Whether the shape is exactly cos²ᵖ, whose gradient has a closed form. Any other is differentiated numerically. */
    default boolean isCosinePower() {
        return false;
    }
}
