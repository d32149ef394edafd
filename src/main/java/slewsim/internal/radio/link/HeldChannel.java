package slewsim.internal.radio.link;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.radio.propagation.Multipath;

/**
 * A link's state and fading as they were at one instant, held. Its paths still follow the user.
 *
 * @param positionM where the user was, in array axes, and {@code paths} its link there
 * @param field its scatter as rays; null if that is at its mean, or arrives along the direct path
 * @param noiseRise the interference that a planner reckons with. A true channel has none, since its interferers are simulated
 */
public record HeldChannel(
        LinkState state,
        Vector3D positionM,
        Multipath paths,
        Fade fade,
        @Nullable ScatterField field,
        NoiseRise noiseRise) {
    public boolean fadesByRays() {
        return field != null;
    }

    /** The same state with the fading at its mean, times a factor for each antenna. */
    public HeldChannel withFade(Fade.Mean mean) {
        return new HeldChannel(state, positionM, paths, mean, null, noiseRise);
    }

    /** The same channel as a planner sees it who expects interference. */
    public HeldChannel under(NoiseRise expected) {
        return new HeldChannel(state, positionM, paths, fade, field, expected);
    }
}
