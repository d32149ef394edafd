package slewsim.internal.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Motor;
import slewsim.internal.mobility.Track;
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

    /**
     * Part of a burst.
     *
     * @param arrived for one of the station's own users, its channel if turning took no time; null for a neighbour's
     */
    record Span(
            double fromS,
            double toS,
            double powerW,
            ChannelCurve channel,
            @Nullable ChannelCurve arrived) {
        ChannelVector at(double timeS, boolean ifArrived) {
            return (ifArrived && arrived != null ? arrived : channel).at(timeS).vector();
        }
    }

    /** Roughly, its integral at each antenna, over the noise. A mute antenna measures too. */
    public double[] integral(Motor[] motors, double fromS, double toS) {
        double[] sums = new double[noise.length];
        Arrays.setAll(sums, k -> (noise[k] - 1) * (toS - fromS));
        for (Span span : spans(Steering.of(motors, false), fromS, toS)) {
            ChannelVector channel = span.at((span.fromS() + span.toS()) / 2, false);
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
    List<Span> spans(Steering steering, double fromS, double toS) {
        List<Span> spans = new ArrayList<>(0);
        for (Interferer interferer : interferers) {
            for (Burst burst : interferer.bursts()) {
                double untilS = Math.min(toS, burst.toS());
                for (double startS = Math.max(fromS, burst.fromS()); startS < untilS; ) {
                    Track.Stretch stretch = interferer.source().track().at(startS);
                    double endS = Math.min(untilS, stretch.untilS());
                    spans.add(new Span(
                            startS, endS, burst.powerW(), interferer.curve(stretch, steering, startS, endS), null));
                    startS = endS;
                }
            }
        }
        return spans;
    }
}
