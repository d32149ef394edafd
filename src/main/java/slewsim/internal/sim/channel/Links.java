package slewsim.internal.sim.channel;

import java.util.IdentityHashMap;
import java.util.function.BiFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.link.HeldChannel;
import slewsim.internal.radio.link.Link;
import slewsim.internal.radio.link.LinkBudget;
import slewsim.internal.sim.user.ActiveUser;

/** One station's channels to the users that it serves or hears. Each is made when it is first needed. */
public final class Links {
    /** What the fading process of one antenna and user takes. */
    public static final double PROCESS_BYTES = 650;

    /** A channel that has not been needed for this many frames is dropped, if it would be made the same again. */
    private static final int IDLE_FRAMES = 16;

    private final StationHardware hardware;
    private final Site site;
    private final BiFunction<String, String, RandomGenerator> streams;
    private final double memoryS;
    private final int mostKept;
    private final IdentityHashMap<ActiveUser, ChannelHistory> histories = new IdentityHashMap<>();

    /**
     * Creates them.
     *
     * @param streams gives this station's random stream for a purpose and a user
     * @param memoryS how far back the station's knowledge may lag
     * @param fadingBytes how much memory their fading processes may take. Further ones are drawn again for each use
     */
    public Links(
            StationHardware hardware,
            Site site,
            BiFunction<String, String, RandomGenerator> streams,
            double memoryS,
            double fadingBytes) {
        this.hardware = hardware;
        this.site = site;
        this.streams = streams;
        this.memoryS = memoryS;
        this.mostKept = (int) (fadingBytes / PROCESS_BYTES / hardware.array().size());
    }

    public Site site() {
        return site;
    }

    /** A user's channel in the present frame, which started at a time. */
    public ChannelHistory to(ActiveUser user, long frameStartNanos) {
        ChannelHistory history = histories.computeIfAbsent(
                user, first -> new ChannelHistory(user, hardware.budget(), site, streams, histories.size() < mostKept));
        history.enterFrame(frameStartNanos, hardware.frameNanos(), memoryS);
        return history;
    }

    /** A user's link at a time, with its shadowing, as a mean over the fading. */
    public Link mean(ActiveUser user, double timeS) {
        LinkBudget budget = hardware.budget();
        Vector3D userM = user.track().positionAt(timeS);
        Vector3D positionM = budget.array().pose().toArray(userM);
        HeldChannel channel =
                budget.sample(site.stateAt(user, userM, timeS), user.spec().meanFading(), positionM, 0);
        return budget.link(positionM, user.device(), channel);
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
