package slewsim.internal.delivery;

import java.util.List;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Motor;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Track;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.LinkBudget;

/**
 * Another station's user, as one station hears it while its motors get no command.
 *
 * @param bursts those that it has begun in this frame. The list grows as the frame goes on
 * @param sample its channel to the antennas at rest, if that may be held
 */
public record Interferer(
        Transmission source, List<Burst> bursts, @Nullable Sample sample) {
    /** A sample stands for the channel until that has changed by this {@link SmoothSegment#vectorChange}. */
    private static final double HELD = 0.05;

    /** A channel that stands for the true one until a time, while the user keeps to a leg. */
    public record Sample(ChannelVector channel, Leg leg, double untilS) {}

    /** One whose channel at a frame's start is held for as much of the frame as it changes little in. */
    public static Interferer held(
            LinkBudget budget,
            Transmission source,
            List<Burst> bursts,
            ChannelVector channel,
            double fromS,
            double toS) {
        Track.Stretch stretch = source.track().at(fromS);
        double endS = Math.min(toS, stretch.untilS());
        double change = new SmoothSegment(budget, source, stretch, new Motor[0]).vectorChange(fromS, endS);
        double untilS = change <= HELD ? endS : fromS + (endS - fromS) * HELD / change;
        return new Interferer(source, bursts, new Sample(channel, stretch.leg(), untilS));
    }
}
