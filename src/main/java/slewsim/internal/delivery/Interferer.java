package slewsim.internal.delivery;

import java.util.List;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Motor;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Track;
import slewsim.internal.radio.link.ChannelVector;

/**
 * Somebody else on the air, as one station hears it while its motors get no command.
 *
 * @param bursts those that it has begun in this frame. The list grows as the frame goes on
 * @param held its channel to the antennas at rest, if that may be held
 */
public record Interferer(
        Transmission source, List<Burst> bursts, @Nullable Held held) {
    /** A vector stands for the channel until that has changed by this {@link ChannelCurve#change}. */
    private static final double HELD = 0.05;

    /** A channel that stands for the true one until a time, while the user keeps to a leg. */
    record Held(ChannelCurve channel, Leg leg, double untilS) {}

    /** One that is followed exactly. */
    public static Interferer exact(Transmission source, List<Burst> bursts) {
        return new Interferer(source, bursts, null);
    }

    /** One whose channel at a frame's start is held until it has changed a little, or the user turns a corner. */
    public static Interferer held(
            Transmission source, List<Burst> bursts, ChannelVector channel, double fromS, double toS) {
        Track.Stretch stretch = source.track().at(fromS);
        double endS = Math.min(toS, stretch.untilS());
        double change = new SmoothSegment(source, stretch, fromS, endS)
                .heard(Steering.of(new Motor[0], false))
                .change(fromS, endS);
        double snr = channel.power();
        ChannelCurve curve = new ChannelCurve.Lines(
                fromS, toS - fromS, List.of(new ChannelCurve.Sample(channel, snr, channel, snr, snr)), 0);
        double untilS = change <= HELD ? endS : fromS + (endS - fromS) * HELD / change;
        return new Interferer(source, bursts, new Held(curve, stretch.leg(), untilS));
    }

    /** Adds the parts of its bursts that lie between two times. */
    void addSpans(Steering steering, double fromS, double toS, List<Receiver.Span> spans) {
        for (Burst burst : bursts) {
            for (SmoothSegment part : source.segments(burst, fromS, toS)) {
                ChannelCurve curve = held != null
                                && part.toS() <= held.untilS()
                                && held.leg().equals(part.stretch().leg())
                                && steering.restsFrom(part.fromS())
                        ? held.channel()
                        : part.heard(steering).interpolated(part.fromS(), part.toS());
                spans.add(new Receiver.Span(part.fromS(), part.toS(), burst.powerW, curve, false));
            }
        }
    }
}
