package slewsim.internal.radio.antenna;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.antenna.scatter.GaussianScatter;
import slewsim.internal.radio.antenna.scatter.ScatterRays;

/** One of the array's antennas, which are all alike: its pattern, and that pattern's means. Any thread may use it. */
public final class Element {
    /** What a pattern makes of one link's scattered power. All vectors are unit vectors in array axes. */
    public interface ScatterGain {
        /** Ḡ: the mean gain over the scatter's directions as a share of the peak, for a user along {@code towards}. */
        double meanShape(Orientation antenna, Vector3D towards, Vector3D vertical);

        /** Rays that stand for the scatter, where it fades. */
        ScatterRays rays();
    }

    private final RadiationPattern pattern;
    private final ScatterGain isotropic;

    /** Made when first needed, as that takes milliseconds and most scenarios never ask. */
    private volatile @Nullable GaussianScatter gaussian;

    public Element(RadiationPattern pattern) {
        this.pattern = pattern;
        this.isotropic = ScatterRays.isotropic(pattern);
    }

    public RadiationPattern pattern() {
        return pattern;
    }

    /** Its gain for scattered power; null if that arrives along the direct path, and so gets that path's gain. */
    public @Nullable ScatterGain scatterGain(AngularSpread spread) {
        if (spread instanceof AngularSpread.Gaussian angles) {
            return gaussian().over(angles);
        }
        return spread instanceof AngularSpread.Isotropic ? isotropic : null;
    }

    /** Threads that race here make equal ones. */
    private GaussianScatter gaussian() {
        GaussianScatter made = gaussian;
        if (made == null) {
            made = new GaussianScatter(pattern);
            gaussian = made;
        }
        return made;
    }
}
