package slewsim.internal.delivery;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.mobility.Track;
import slewsim.internal.radio.link.HeldChannel;
import slewsim.internal.radio.link.Link;
import slewsim.internal.radio.link.ReceiveArray;

/** One user's signal at one station during a frame. One thread may use it. */
public final class Transmission {
    /** A channel whose fading follows the user within the frame. */
    @FunctionalInterface
    public interface Doppler {
        /** At a time, when the user is at a position in world axes and has come some way along its route. */
        HeldChannel at(Vector3D userM, double travelledM, double timeS);
    }

    private final Track track;
    private final Link first;
    private final @Nullable Doppler doppler;

    /** A user who stands still keeps its link, and a piece of time starts where the last one ended. */
    private Link latest;

    /** {@code start} is its link at the frame's start, whose channel is held unless there is a {@code doppler}. */
    public Transmission(Track track, Link start, @Nullable Doppler doppler) {
        this.track = track;
        this.doppler = doppler;
        this.first = start;
        this.latest = start;
    }

    Track track() {
        return track;
    }

    ReceiveArray receiveArray() {
        return first.receiveArray();
    }

    /** Its link at the frame's start. */
    public Link first() {
        return first;
    }

    Link latest() {
        return latest;
    }

    boolean fadesOnTheWay() {
        return doppler != null;
    }

    /** What lies between two times of one of its bursts. */
    List<SmoothSegment> segments(Burst burst, double fromS, double toS) {
        return burst.toS() <= fromS || toS <= burst.fromS
                ? List.of()
                : segments(Math.max(fromS, burst.fromS), Math.min(toS, burst.toS()));
    }

    /** The time between two others, cut at the corners of its track. */
    List<SmoothSegment> segments(double fromS, double toS) {
        List<SmoothSegment> segments = new ArrayList<>(1);
        for (double startS = fromS; startS < toS; ) {
            Track.Stretch stretch = track.at(startS);
            double endS = Math.min(toS, stretch.untilS());
            segments.add(new SmoothSegment(this, stretch, startS, endS));
            startS = endS;
        }
        return segments;
    }

    Link linkAt(Track.Stretch stretch, double timeS) {
        Cancellation.check();
        Vector3D userM = stretch.leg().positionAt(timeS);
        Vector3D positionM = receiveArray().array().pose().toArray(userM);
        if (doppler != null || !positionM.equals(latest.positionM())) {
            HeldChannel channel =
                    doppler == null ? first.channel() : doppler.at(userM, stretch.travelledM(timeS), timeS);
            latest = receiveArray().link(positionM, first.device(), channel);
        }
        return latest;
    }
}
