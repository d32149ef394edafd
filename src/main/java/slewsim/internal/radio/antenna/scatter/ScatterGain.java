package slewsim.internal.radio.antenna.scatter;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.antenna.RadiationPattern;
import slewsim.internal.radio.antenna.scatter.ScatterRays.Axis;

/** What a pattern makes of one link's scattered power. Its parts are immutable and made when first needed, so threads may race to make them. */
public abstract class ScatterGain {
    private @Nullable ScatterRays rays;

    /** Scatter that arrives evenly from the whole sphere. */
    public static ScatterGain isotropic(RadiationPattern pattern) {
        double mean = pattern.meanShape();
        return new ScatterGain() {
            @Override
            double meanShape(Orientation user) {
                return mean;
            }

            @Override
            ScatterRays newRays() {
                // The sphere's own weights need nodes that are this close.
                double featureRad = Math.min(0.4, pattern.featureRad());
                return new ScatterRays(
                        this,
                        pattern::shape,
                        Axis.even(2 * Math.PI, featureRad, angleRad -> 1),
                        Axis.even(Math.PI, featureRad, FastMath::cos),
                        0);
            }
        };
    }

    /** Ḡ: the mean gain over the scatter's directions as a share of the peak, for a user along {@code towards}. Vectors are in array axes. */
    public final double meanShape(Orientation antenna, Vector3D towards, Vector3D vertical) {
        return meanShape(seen(antenna, towards, vertical));
    }

    /** Rays that stand for the scatter, where it fades. */
    public final ScatterRays rays() {
        ScatterRays made = rays;
        if (made == null) {
            made = newRays();
            rays = made;
        }
        return made;
    }

    /** The user's direction and the level one to its left, in the antenna's own axes. */
    static Orientation seen(Orientation antenna, Vector3D towards, Vector3D vertical) {
        return new Orientation(antenna.toOwn(towards), antenna.toOwn(Directions.levelLeft(towards, vertical)));
    }

    abstract double meanShape(Orientation user);

    abstract ScatterRays newRays();
}
