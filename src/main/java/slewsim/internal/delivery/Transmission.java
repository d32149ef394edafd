package slewsim.internal.delivery;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.mobility.Track;
import slewsim.internal.radio.link.Channel;
import slewsim.internal.radio.link.Link;
import slewsim.internal.radio.link.LinkBudget;
import slewsim.model.Device;

/** One user's signal at one station during a frame. One thread may use it. */
public final class Transmission {
    private final LinkBudget budget;
    private final Track track;
    private final Device device;
    private final Channel channel;

    /** A user who stands still keeps its link, and a piece of time starts where the last one ended. */
    private Link latest;

    /**
     * Creates it.
     *
     * @param track in world axes
     * @param start its link at the frame's start
     */
    public Transmission(LinkBudget budget, Track track, Device device, Channel channel, Link start) {
        this.budget = budget;
        this.track = track;
        this.device = device;
        this.channel = channel;
        this.latest = start;
    }

    Track track() {
        return track;
    }

    LinkBudget budget() {
        return budget;
    }

    Link linkAt(Track.Stretch stretch, double timeS) {
        Cancellation.check();
        Vector3D userM = stretch.leg().positionAt(timeS);
        Vector3D positionM = budget.array().pose().toArray(userM);
        if (channel.varies() || !positionM.equals(latest.positionM())) {
            latest = budget.link(positionM, device, channel.at(userM, stretch.travelledM(timeS), timeS));
        }
        return latest;
    }

    boolean fadesOnTheWay() {
        return channel.varies();
    }

    boolean hasStandingWaves() {
        return latest.hasStandingWaves();
    }
}
