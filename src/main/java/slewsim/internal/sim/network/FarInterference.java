package slewsim.internal.sim.network;

import java.util.List;
import slewsim.internal.radio.link.Source;

/**
 * Far interference that counts as noise, by its mean over the frame: a cluster of users, or one weak user. Powers are
 * over the noise.
 *
 * @param levels what an antenna on each mount receives of it
 * @param variance of what the most exposed antenna truly meets at an instant
 * @param bias about how far its mean is off, because its users are not all at its centre
 * @param open puts what it stands for in its place
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record FarInterference(List<Source> sources, double[] levels, double variance, double bias, Runnable open) {
    /** What it adds to the error by itself. */
    double error() {
        return Math.sqrt(variance) + bias;
    }

    /** What the least exposed antenna receives. */
    double faintest() {
        double least = levels[0];
        for (double level : levels) {
            least = Math.min(least, level);
        }
        return least;
    }
}
