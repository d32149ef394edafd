package slewsim.internal.radio.fading;

import java.util.List;

/** One link's small-scale fading. */
@FunctionalInterface
public interface Fading {
    /** No fading: always the mean. */
    Fading NONE = (antenna, distanceM, travelledM, ricianK) -> Fade.mean(1, ricianK);

    /** At an antenna, for a user {@code distanceM} from it who has come {@code travelledM} along its route. */
    Fade at(int antenna, double distanceM, double travelledM, double ricianK);

    /** The mean, times a given |g|² for each antenna. */
    static Fading pinned(List<Double> power) {
        return (antenna, distanceM, travelledM, ricianK) -> Fade.mean(power.get(antenna), ricianK);
    }
}
