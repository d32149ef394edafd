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
     * @param pathGain of all its paths to the site's centre, without the shadow
     */
    public record LargeScale(LinkState state, double pathGain, double shadowingGain) {
        public double gain() {
            return shadowingGain * pathGain;
        }
    }

    private final String id;
    private final Pose pose;
    private final Propagation propagation;
    private final Propagation.Surroundings surroundings;

    /** The links at {@link #startS}. One is costly, and association and every sector ask for the same ones. */
    private final IdentityHashMap<ActiveUser, LargeScale> kept = new IdentityHashMap<>();

    private double startS = Double.NaN;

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

    public void startFrame(double timeS) {
        kept.clear();
        startS = timeS;
    }

    /** When the present frame started. */
    public double startS() {
        return startS;
    }

    /** A user's link at the start of the frame. */
    public LargeScale largeScale(ActiveUser user) {
        return kept.computeIfAbsent(user, first -> {
            Vector3D userM = user.track().positionAt(startS);
            LinkState state = user.spec().terminal().stateAt(id, surroundings, userM, startS);
            return new LargeScale(state, pathGain(user, userM, state), state.shadowingGain());
        });
    }

    /** What that link's gain could be at most, if its shadowing were this many deviations in its favour. */
    public double gainAtBest(ActiveUser user, double deviations) {
        Vector3D userM = user.track().positionAt(startS);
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
        return timeS == startS
                ? largeScale(user).state()
                : user.spec().terminal().stateAt(id, surroundings, userM, timeS);
    }

    /** As {@link #stateAt}, for a link whose fading changes within the frame. Paths that took a search only follow the user. */
    LinkState stateInFrame(ActiveUser user, Vector3D userM, double timeS) {
        return stateAt(user, userM, propagation.searches() ? startS : timeS);
    }

    private double pathGain(ActiveUser user, Vector3D userM, LinkState state) {
        return propagation
                .paths(pose, pose.toArray(userM), user.device(), state)
                .gain();
    }
}
