package slewsim.internal.delivery;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Track;
import slewsim.internal.radio.link.Channel;
import slewsim.internal.radio.link.Link;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.model.Device;

/** One user's signal at one station during a frame. One thread may use it. */
public final class Transmission {
    private final ReceiveArray receiveArray;
    private final Track track;
    private final Device device;
    private final Channel channel;
    private final Link first;

    /** A user who stands still keeps its link, and a piece of time starts where the last one ended. */
    private Link latest;

    /** The curves that were last asked of it in a group, latest first: for the mounts as they move, and as they will rest. */
    private final Deque<Shared> shared = new ArrayDeque<>(2);

    private record Shared(Steering steering, Leg leg, double fromS, double toS, ChannelCurve curve) {}

    /**
     * Creates it.
     *
     * @param track in world axes
     * @param start its link at the frame's start
     */
    public Transmission(ReceiveArray receiveArray, Track track, Device device, Channel channel, Link start) {
        this.receiveArray = receiveArray;
        this.track = track;
        this.device = device;
        this.channel = channel;
        this.first = start;
        this.latest = start;
    }

    Track track() {
        return track;
    }

    ReceiveArray receiveArray() {
        return receiveArray;
    }

    /** Its aim at the frame's start. */
    List<Vector3D> firstAim() {
        return first.aim();
    }

    Link linkAt(Track.Stretch stretch, double timeS) {
        Cancellation.check();
        Vector3D userM = stretch.leg().positionAt(timeS);
        Vector3D positionM = receiveArray.array().pose().toArray(userM);
        if (channel.varies() || !positionM.equals(latest.positionM())) {
            latest = receiveArray.link(positionM, device, channel.at(userM, stretch.travelledM(timeS), timeS));
        }
        return latest;
    }

    /** Its channel between two times within one stretch, for itself and for the others of its group. {@code chopped} says whether neighbours cut that time into many pieces. */
    ChannelCurve inGroup(
            Track.Stretch stretch, Steering steering, boolean compared, boolean chopped, double fromS, double toS) {
        for (Shared known : shared) {
            if (known.fromS() <= fromS
                    && toS <= known.toS()
                    && known.steering().isSame(steering)
                    && known.leg().equals(stretch.leg())) {
                return known.curve();
            }
        }
        ChannelCurve exact = new SmoothSegment(this, stretch, steering, true, compared, null);
        boolean straight = chopped || exact.change(fromS, toS) <= ChannelCurve.STRAIGHT;
        ChannelCurve curve = new ChannelCurve.Remembered(straight ? exact.interpolated(fromS, toS) : exact);
        if (shared.size() == 2) {
            shared.removeLast();
        }
        shared.addFirst(new Shared(steering, stretch.leg(), fromS, toS, curve));
        return curve;
    }

    boolean fadesOnTheWay() {
        return channel.varies();
    }

    double featureRad() {
        return latest.featureRad();
    }

    boolean hasStandingWaves() {
        return latest.hasStandingWaves();
    }
}
