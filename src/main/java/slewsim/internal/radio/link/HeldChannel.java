package slewsim.internal.radio.link;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.radio.propagation.Multipath;

/** A link's state and fading as they were at one instant, held. Its paths still follow the user. */
public final class HeldChannel implements Channel {
    private final LinkState state;
    private final Vector3D positionM;
    private final Multipath paths;
    private final Fade fade;
    private final @Nullable ScatterField field;
    private final NoiseRise noiseRise;

    /** {@code paths} are those of a user at {@code positionM}, in array axes. */
    HeldChannel(
            LinkState state,
            Vector3D positionM,
            Multipath paths,
            Fade fade,
            @Nullable ScatterField field,
            NoiseRise noiseRise) {
        this.state = state;
        this.positionM = positionM;
        this.paths = paths;
        this.fade = fade;
        this.field = field;
        this.noiseRise = noiseRise;
    }

    public LinkState state() {
        return state;
    }

    /** The link at that instant. */
    public Multipath paths() {
        return paths;
    }

    /** Where the user was, in array axes. */
    public Vector3D positionM() {
        return positionM;
    }

    /** The same state with the fading at its mean, times a factor for each antenna. */
    public HeldChannel withFade(Fade.Mean mean) {
        return new HeldChannel(state, positionM, paths, mean, null, noiseRise);
    }

    /** The same channel as a planner sees it who expects interference. */
    public HeldChannel under(NoiseRise expected) {
        return new HeldChannel(state, positionM, paths, fade, field, expected);
    }

    @Override
    public HeldChannel at(Vector3D userM, double travelledM, double timeS) {
        return this;
    }

    @Override
    public boolean varies() {
        return false;
    }

    public Fade fade() {
        return fade;
    }

    /** Its scatter as rays; null if that is at its mean, or arrives along the direct path. */
    @Nullable
    ScatterField field() {
        return field;
    }

    /** The interference that a planner reckons with. A true channel has none, since its interferers are simulated. */
    public NoiseRise noiseRise() {
        return noiseRise;
    }
}
