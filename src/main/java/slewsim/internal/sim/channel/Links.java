package slewsim.internal.sim.channel;

import java.util.IdentityHashMap;
import java.util.function.ToLongFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.link.HeldChannel;
import slewsim.internal.radio.link.Link;
import slewsim.internal.radio.link.ReceiveArray;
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

    /**
     * Creates them.
     *
     * @param fadingSeeds gives the seed of this station's link to a user
     * @param memoryS how far back the station's knowledge may lag
     */
    public Links(StationHardware hardware, Site site, ToLongFunction<String> fadingSeeds, double memoryS) {
        this.hardware = hardware;
        this.site = site;
        this.fadingSeeds = fadingSeeds;
        this.memoryS = memoryS;
    }

    public Site site() {
        return site;
    }

    /** A user's channel in the present frame, which started at a time. */
    public ChannelHistory to(ActiveUser user, long frameStartNanos) {
        ChannelHistory history = histories.computeIfAbsent(
                user, first -> new ChannelHistory(user, hardware, site, fadingSeeds.applyAsLong(user.id())));
        history.enterFrame(Nanos.toSeconds(frameStartNanos) - memoryS);
        return history;
    }

    /** A user's link at a time, with its shadowing, as a mean over the fading. */
    public Link mean(ActiveUser user, double timeS) {
        ReceiveArray receiveArray = hardware.receiveArray();
        Vector3D userM = user.track().positionAt(timeS);
        HeldChannel channel = ChannelHistory.mean(receiveArray, user, userM, site.stateAt(user, userM, timeS));
        return receiveArray.link(channel.positionM(), user.device(), channel);
    }

    /** A user has left the world. */
    public void forget(ActiveUser user) {
        histories.remove(user);
    }

    /** Drops idle channels now and then, so that memory follows the users who are near. */
    public void tidy(long frame) {
        if (frame % IDLE_FRAMES == 0) {
            histories.values().removeIf(history -> history.user().gone() || history.isIdleFor(IDLE_FRAMES));
        }
    }
}
