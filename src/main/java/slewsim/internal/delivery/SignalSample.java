package slewsim.internal.delivery;

import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Motor;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.mobility.Track;
import slewsim.internal.radio.link.NoiseRise;
import slewsim.internal.radio.link.Signal;

/** A transmission's signal at one instant. It keeps the first answer for each mount, with the motor that it was for. */
@SuppressWarnings("ReferenceEquality") // an equal object that is not the same only costs the work again
final class SignalSample {
    private final Transmission sent;
    private final Track.Stretch stretch;
    private final Signal signal;
    private final NoiseRise rise;
    private final @Nullable Motor[] asked;
    private final double[] answers;

    /** It keeps answers for the first {@code mounts} mounts, which may be none. */
    SignalSample(Transmission sent, Track.Stretch stretch, Signal signal, int mounts) {
        this.sent = sent;
        this.stretch = stretch;
        this.signal = signal;
        this.rise = sent.channel().noiseRise();
        this.asked = new Motor[mounts];
        this.answers = new double[mounts];
    }

    /** Whether it is of this signal, on this stretch of its track. The rate plays no part. */
    boolean isOf(Transmission other, Track.Stretch otherStretch) {
        return stretch == otherStretch && sent.channel() == other.channel() && sent.device() == other.device();
    }

    /** What one mount adds to γ. {@code timeS} is the sample's. */
    double snrPerWatt(int mount, Motor motor, double timeS) {
        boolean kept = mount < asked.length;
        if (kept && asked[mount] == motor) {
            return answers[mount];
        }
        Orientation turned = motor.orientationAt(timeS);
        double snrPerWatt = signal.snrPerWatt(mount, turned) / rise.at(mount, turned);
        if (kept && asked[mount] == null) {
            asked[mount] = motor;
            answers[mount] = snrPerWatt;
        }
        return snrPerWatt;
    }
}
