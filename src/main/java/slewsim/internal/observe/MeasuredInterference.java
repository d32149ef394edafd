package slewsim.internal.observe;

import java.util.List;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.link.InterferenceMap;

/**
 * The interference that a station measured in earlier frames, over the noise.
 *
 * @param levels at each mount's antennas, as they stood; empty if the station has its band to itself
 * @param map by direction; null likewise
 */
public record MeasuredInterference(
        List<Double> levels, @Nullable InterferenceMap map) {
    public static final MeasuredInterference NONE = new MeasuredInterference(List.of(), null);

    double level(int mount) {
        return levels.isEmpty() ? 0 : levels.get(mount);
    }

    double level(int mount, Orientation turned) {
        return map == null ? 0 : map.level(mount, turned);
    }
}
