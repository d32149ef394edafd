package slewsim.internal.sim.channel;

import java.util.IdentityHashMap;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Pose;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.radio.propagation.Propagation;
import slewsim.internal.radio.propagation.Propagation.ChannelCondition;
import slewsim.internal.sim.user.ActiveUser;

/** A place with one station or several sectors. They share each user's line of sight and shadowing, as in 3GPP's models. */
public final class Site {
    /**
     * A user's link to the site, apart from its fading.
     *
     * @param gain of its paths and its shadow together
     */
    public record LargeScale(LinkState state, double gain) {}

    private final String id;
    private final Pose pose;
    private final Propagation propagation;
    private final Propagation.Surroundings surroundings;

    /** The links at {@link #keptAtS}. One is costly, and association and every sector ask for the same ones. */
    private final IdentityHashMap<ActiveUser, LargeScale> kept = new IdentityHashMap<>();

    private double keptAtS = Double.NaN;

    /** {@code pose} is that of any of its stations. */
    public Site(String id, Pose pose, Propagation propagation, Seeds seeds) {
        this.id = id;
        this.pose = pose;
        this.propagation = propagation;
        this.surroundings = propagation.around(pose, id, seeds);
    }

    public Vector3D positionM() {
        return pose.centreM();
    }

    /** A frame starts at this time. */
    public void keepPathsAt(double timeS) {
        kept.clear();
        keptAtS = timeS;
    }

    /** A user's link at the start of the frame. */
    public LargeScale path(ActiveUser user) {
        return kept.computeIfAbsent(user, first -> {
            Vector3D userM = user.track().positionAt(keptAtS);
            LinkState state = user.spec().terminal().stateAt(id, surroundings, userM, keptAtS);
            return new LargeScale(state, state.shadowingGain() * pathGain(user, userM, state));
        });
    }

    /** What that link's gain could be at most, if its shadowing were this many deviations in its favour. */
    public double gainAtBest(ActiveUser user, double deviations) {
        Vector3D userM = user.track().positionAt(keptAtS);
        List<ChannelCondition> conditions = propagation.conditions(pose, userM, user.device());
        if (conditions.isEmpty() || !user.spec().terminal().isPlain()) {
            return Double.POSITIVE_INFINITY;
        }
        double most = 0;
        for (ChannelCondition condition : conditions) {
            most = Math.max(most, condition.gain(deviations) * pathGain(user, userM, condition.state()));
        }
        return most;
    }

    /** {@code userM} is where the user is at that time. */
    LinkState stateAt(ActiveUser user, Vector3D userM, double timeS) {
        return timeS == keptAtS ? path(user).state() : user.spec().terminal().stateAt(id, surroundings, userM, timeS);
    }

    /** Whether a link's state changes within a frame, if its fading does. Paths that took a search only follow the user. */
    boolean variesInFrame() {
        return !propagation.searches();
    }

    private double pathGain(ActiveUser user, Vector3D userM, LinkState state) {
        return propagation
                .paths(pose, pose.toArray(userM), user.device(), state)
                .gain();
    }
}
