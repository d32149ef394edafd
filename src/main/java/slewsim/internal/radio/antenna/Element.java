package slewsim.internal.radio.antenna;

import org.jspecify.annotations.Nullable;

/** One of the array's antennas, which are all alike: its pattern, and that pattern's means. Any thread may use it. */
public final class Element {
    private final RadiationPattern pattern;

    public Element(RadiationPattern pattern) {
        this.pattern = pattern;
    }

    public RadiationPattern pattern() {
        return pattern;
    }

    /** Its gain for scattered power; null if that arrives along the direct path, and so gets that path's gain. */
    public @Nullable ScatterGain scatterGain(AngularSpread spread) {
        if (spread instanceof AngularSpread.Direct) {
            return null;
        }
        throw new IllegalArgumentException("no mean gain is known for " + spread);
    }
}
