package slewsim.internal.radio.link;

import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Orientation;

/**
 * 1 + I/σ²: by how much the interference that a planner expects raises the noise at a mount's antennas.
 *
 * @param multiple how many times what one antenna hears the user's combined signal meets
 */
public record NoiseRise(@Nullable InterferenceMap map, double multiple) {
    /** No interference. */
    public static final NoiseRise NONE = new NoiseRise(null, 1);

    public double at(int mount, Orientation turned) {
        return map == null ? 1 : 1 + multiple * map.level(mount, turned);
    }

    /** Whether it is 1 for every pointing. */
    boolean isNone() {
        return map == null || map.isEmpty();
    }
}
