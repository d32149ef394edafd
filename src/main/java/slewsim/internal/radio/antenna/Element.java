package slewsim.internal.radio.antenna;

import org.jspecify.annotations.Nullable;
import slewsim.internal.radio.antenna.scatter.GaussianScatter;
import slewsim.internal.radio.antenna.scatter.NodeCounts;
import slewsim.internal.radio.antenna.scatter.ScatterGain;

/** One of the array's antennas, which are all alike: its pattern, and that pattern's means. Any thread may use it. */
public final class Element {
    private static final int RECENT = 8191;

    /** What Gaussian spreads need, and those that were asked for lately, by their hashes. Far users share a few spreads. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Spreads(NodeCounts counts, @Nullable GaussianScatter[] recent) {}

    private final RadiationPattern pattern;

    // Made when first needed, as each takes milliseconds and most scenarios never ask. Threads that race make equal
    // ones.
    private volatile @Nullable ScatterGain isotropic;
    private volatile @Nullable Spreads spreads;

    public Element(RadiationPattern pattern) {
        this.pattern = pattern;
    }

    public RadiationPattern pattern() {
        return pattern;
    }

    /** Its gain for scattered power; null if that arrives along the direct path, and so gets that path's gain. */
    public @Nullable ScatterGain scatterGain(AngularSpread spread) {
        if (spread instanceof AngularSpread.Gaussian given) {
            return over(rounded(given.azimuthRad()), rounded(given.elevationRad()));
        }
        if (spread instanceof AngularSpread.Isotropic && isotropic == null) {
            isotropic = ScatterGain.isotropic(pattern);
        }
        return spread instanceof AngularSpread.Isotropic ? isotropic : null;
    }

    private ScatterGain over(double azimuthRad, double elevationRad) {
        Spreads known = spreads;
        if (known == null) {
            known = new Spreads(new NodeCounts(pattern), new GaussianScatter[RECENT]);
            spreads = known;
        }
        int slot = Math.floorMod(31 * Double.hashCode(azimuthRad) + Double.hashCode(elevationRad), RECENT);
        GaussianScatter scatter = known.recent()[slot];
        if (scatter == null || !scatter.isFor(azimuthRad, elevationRad)) {
            scatter = new GaussianScatter(pattern, known.counts(), azimuthRad, elevationRad);
            known.recent()[slot] = scatter;
        }
        return scatter;
    }

    /** To eight bits, which moves a mean by at most 0.04 dB. A moving user's spread then keeps its grids for a while. */
    private static double rounded(double deviationRad) {
        return Double.longBitsToDouble((Double.doubleToRawLongBits(deviationRad) + (1L << 43)) & -(1L << 44));
    }
}
