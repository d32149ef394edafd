package slewsim.internal.radio.antenna;

import org.jspecify.annotations.Nullable;
import slewsim.internal.radio.antenna.scatter.GaussianScatter;
import slewsim.internal.radio.antenna.scatter.ScatterRays;

/** One of the array's antennas, which are all alike: its pattern, and that pattern's means. Any thread may use it. */
public final class Element {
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
