package slewsim.internal.sim.channel;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToLongFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.geometry.Pose;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.link.HeldChannel;
import slewsim.internal.radio.link.Link;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.radio.link.Source;
import slewsim.internal.radio.propagation.Multipath;
import slewsim.internal.sim.user.ActiveUser;

/** One station's channels to the users that it serves or hears. Each is made when it is first needed. */
public final class Links {

    /** A channel that has not been needed for this many frames is dropped. It would be made the same again. */
    private static final int IDLE_FRAMES = 16;

    private final StationHardware hardware;
    private final Site site;
    private final ToLongFunction<String> fadingSeeds;
    private final double memoryS;

    private final IdentityHashMap<ActiveUser, ChannelHistory> histories = new IdentityHashMap<>();

    /** The neighbours' users whom the station follows in the present frame. */
    private final IdentityHashMap<ActiveUser, Transmission> overheard = new IdentityHashMap<>();

    /** {@code fadingSeeds} gives the seed of its link to a user, and {@code memoryS} is how far back its knowledge may lag. */
    public Links(StationHardware hardware, Site site, ToLongFunction<String> fadingSeeds, double memoryS) {
        this.hardware = hardware;
        this.site = site;
        this.fadingSeeds = fadingSeeds;
        this.memoryS = memoryS;
    }

    public Site site() {
        return site;
    }

    public ReceiveArray receiveArray() {
        return hardware.receiveArray();
    }

    /** When the present frame ends. */
    public double endS() {
        return Nanos.toSeconds(Nanos.nearest(site.startS()) + hardware.frameNanos());
    }

    long frameAt(double timeS) {
        return Nanos.nearest(timeS) / hardware.frameNanos();
    }

    /** A user's channel in the present frame, which started at a time. */
    public ChannelHistory to(ActiveUser user, long frameStartNanos) {
        ChannelHistory history = histories.computeIfAbsent(
                user, first -> new ChannelHistory(user, this, fadingSeeds.applyAsLong(user.id())));
        user.track().forgetBefore(Nanos.toSeconds(frameStartNanos) - memoryS);
        history.lastFrame = user.framesEntered();
        return history;
    }

    /** A user's link at a time, with its shadowing, as a mean over the fading. */
    public Link mean(ActiveUser user, double timeS) {
        return link(user, meanChannel(user, user.track().positionAt(timeS), timeS));
    }

    /** The mean power that comes along each path from a user at {@code userM}, where the present frame found it. */
    public List<Source> sources(ActiveUser user, Vector3D userM, double watts) {
        Site.LargeScale link = site.largeScale(user);
        Pose pose = receiveArray().array().pose();
        Multipath paths = Multipath.of(pose, pose.toArray(userM), link.state(), () -> distanceM -> link.pathGain());
        return receiveArray().sources(paths, watts * link.shadowingGain());
    }

    /** Another station's user on the air in the present frame. */
    public Transmission overheard(ActiveUser user) {
        return overheard.computeIfAbsent(user, first -> {
            ChannelHistory history = to(user, Nanos.nearest(site.startS()));
            return history.transmission(link(user, history.at(site.startS())));
        });
    }

    /** Lets go of those whom it has overheard, whose channels take much memory. */
    public void endFrame() {
        overheard.clear();
    }

    /** A user has left the world. */
    public void forget(ActiveUser user) {
        histories.remove(user);
    }

    /** Drops idle channels now and then, so that memory follows the users who are near. */
    public void tidy(long frame) {
        if (frame % IDLE_FRAMES == 0) {
            histories
                    .values()
                    .removeIf(history ->
                            history.user().gone() || history.user().framesEntered() - history.lastFrame >= IDLE_FRAMES);
        }
    }

    /** The channel of a user who is at a position in world axes at a time, as a mean over the fading. */
    HeldChannel meanChannel(ActiveUser user, Vector3D userM, double timeS) {
        Vector3D positionM = receiveArray().array().pose().toArray(userM);
        return receiveArray()
                .meanChannel(
                        positionM,
                        user.device(),
                        site.stateAt(user, userM, timeS),
                        user.spec().meanFading());
    }

    private Link link(ActiveUser user, HeldChannel channel) {
        return receiveArray().link(channel.positionM(), user.device(), channel);
    }
}
