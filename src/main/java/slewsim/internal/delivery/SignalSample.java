package slewsim.internal.delivery;

import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.mobility.Track;
import slewsim.internal.radio.link.NoiseRise;
import slewsim.internal.radio.link.Signal;

/** A transmission's signal at one instant. It keeps the first answer for each mount, which a resting motor asks for again. */
@SuppressWarnings("ReferenceEquality") // an equal object that is not the same only costs the work again
final class SignalSample {
    private final Transmission sent;
    private final Track.Stretch stretch;
    private final Signal signal;
    private final NoiseRise rise;
    private final @Nullable Orientation[] asked;
    private final double[] answers;

    /** It keeps answers for the first {@code mounts} mounts, which may be none. */
    SignalSample(Transmission sent, Track.Stretch stretch, Signal signal, int mounts) {
        this.sent = sent;
        this.stretch = stretch;
        this.signal = signal;
        this.rise = sent.channel().noiseRise();
        this.asked = new Orientation[mounts];
        this.answers = new double[mounts];
    }

    /** Whether it is of this signal, on this stretch of its track. The rate plays no part. */
    boolean isOf(Transmission other, Track.Stretch otherStretch) {
        return stretch == otherStretch && sent.channel() == other.channel() && sent.device() == other.device();
    }

    /** What one mount adds to γ. */
    double snrPerWatt(int mount, Orientation turned) {
        boolean kept = mount < asked.length;
        if (kept && asked[mount] == turned) {
            return answers[mount];
        }
        double snrPerWatt = signal.snrPerWatt(mount, turned) / rise.at(mount, turned);
        if (kept && asked[mount] == null) {
            asked[mount] = turned;
            answers[mount] = snrPerWatt;
        }
        return snrPerWatt;
    }
}
