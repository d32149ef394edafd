package slewsim.internal.radio.antenna;

import org.jspecify.annotations.Nullable;
import slewsim.internal.radio.antenna.scatter.GaussianScatter;
import slewsim.internal.radio.antenna.scatter.ScatterGain;

/** One of the array's antennas, which are all alike: its pattern, and that pattern's means. Any thread may use it. */
public final class Element {
    private final RadiationPattern pattern;

    // Each takes milliseconds, so it is made when first needed. Threads that race make equal ones.
    private volatile @Nullable ScatterGain isotropic;
    private volatile GaussianScatter.@Nullable Spreads gaussian;

    public Element(RadiationPattern pattern) {
        this.pattern = pattern;
    }

    public RadiationPattern pattern() {
        return pattern;
    }

    /** Its gain for scattered power; null if that arrives along the direct path, and so gets that path's gain. */
    public @Nullable ScatterGain scatterGain(AngularSpread spread) {
        if (spread instanceof AngularSpread.Gaussian angles) {
            if (gaussian == null) {
                gaussian = new GaussianScatter.Spreads(pattern);
            }
            return gaussian.over(angles);
        }
        if (spread instanceof AngularSpread.Isotropic && isotropic == null) {
            isotropic = ScatterGain.isotropic(pattern);
        }
        return spread instanceof AngularSpread.Isotropic ? isotropic : null;
    }
}
