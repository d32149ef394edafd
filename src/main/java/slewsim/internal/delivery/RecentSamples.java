package slewsim.internal.delivery;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import slewsim.internal.mobility.Track;
import slewsim.internal.radio.link.Signal;

/**
 * A cache of samples by their time. A slot is integrated up to four times, for its bits, its mean SNR and its two losses,
 * and the quadrature mostly asks for the same instants.
 */
final class RecentSamples {
    /** Keeps nothing. */
    static final RecentSamples NONE = new RecentSamples(0);

    /** A slot is cut wherever a mount becomes ready, and each piece takes a few samples. */
    private static final int PLACES_A_MOUNT = 16;

    /** Bounds the memory of a large array to a few megabytes. */
    private static final int MOST_ANSWERS = 1 << 18;

    /** Fibonacci hashing: 2⁶⁴ over the golden ratio. */
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private final int mounts;
    private final @Nullable SignalSample[] places;

    /** The time of the sample in each place. Most are stale, and this tells so without a visit to them. */
    private final double[] timesS;

    RecentSamples(int mounts) {
        this.mounts = mounts;
        this.places = new SignalSample[mounts == 0 ? 0 : Math.min(PLACES_A_MOUNT * mounts, MOST_ANSWERS / mounts)];
        this.timesS = new double[places.length];
    }

    /** The sample of a transmission at a time, made from {@code signal} unless it is at hand. */
    SignalSample at(Transmission sent, Track.Stretch stretch, double timeS, DoubleFunction<Signal> signal) {
        if (places.length == 0) {
            return new SignalSample(sent, stretch, signal.apply(timeS), 0);
        }
        long hash = (Double.doubleToRawLongBits(timeS) * SPREAD) >>> Integer.SIZE;
        int place = (int) ((hash * places.length) >>> Integer.SIZE);
        SignalSample sample = places[place];
        if (timesS[place] != timeS || sample == null || !sample.isOf(sent, stretch)) {
            sample = new SignalSample(sent, stretch, signal.apply(timeS), mounts);
            places[place] = sample;
            timesS[place] = timeS;
        }
        return sample;
    }
}
