package slewsim.internal.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import slewsim.internal.actuator.Motor;
import slewsim.internal.radio.link.ChannelVector;

/**
 * All that a station hears beside its own users. It reads the interferers' bursts, so it can answer for any
 * time that has passed.
 *
 * @param noise each antenna's over σ², with the far users who are not among the interferers; empty for the noise alone
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Interference(List<Interferer> interferers, double[] noise) {
    public static final Interference NONE = new Interference(List.of(), new double[0]);

    /** Roughly, its integral at each antenna, over the noise. A mute antenna measures too. */
    public double[] integral(Motor[] motors, double fromS, double toS) {
        double[] sums = new double[noise.length];
        Arrays.setAll(sums, k -> (noise[k] - 1) * (toS - fromS));
        for (Receiver.Span span : spans(Steering.of(motors, false), fromS, toS)) {
            ChannelVector channel =
                    span.channel().at((span.fromS() + span.toS()) / 2).vector();
            for (int k = 0; k < sums.length; k++) {
                sums[k] += span.powerW() * channel.power(k) * (span.toS() - span.fromS());
            }
        }
        return sums;
    }

    boolean raisesNoise() {
        for (double level : noise) {
            if (level > 1) {
                return true;
            }
        }
        return false;
    }

    /** The parts of the interferers' bursts that lie between two times, cut at the corners of their tracks. */
    List<Receiver.Span> spans(Steering steering, double fromS, double toS) {
        List<Receiver.Span> spans = new ArrayList<>(0);
        for (Interferer interferer : interferers) {
            interferer.addSpans(steering, fromS, toS, spans);
        }
        return spans;
    }
}
