package slewsim.internal.sim.channel;

import java.util.IdentityHashMap;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Pose;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.radio.propagation.Propagation;
import slewsim.internal.radio.propagation.Prospect;
import slewsim.internal.sim.user.ActiveUser;

/** A place with one station or several sectors. They share each user's line of sight and shadowing, as in 3GPP's models. */
public final class Site {
    private final Pose pose;
    private final Propagation propagation;
    private final Propagation.Surroundings surroundings;

    /** The states at {@link #keptAtS}. A state is costly, and association and every sector ask for the same ones. */
    private final Map<ActiveUser, LinkState> kept = new IdentityHashMap<>();

    private double keptAtS = Double.NaN;

    /** {@code pose} is that of any of its stations. */
    public Site(String id, Pose pose, Propagation propagation, Seeds seeds) {
        this.pose = pose;
        this.propagation = propagation;
        this.surroundings = propagation.around(pose, id, seeds);
    }

    public Vector3D positionM() {
        return pose.centreM();
    }

    /** From now on, keeps the states at this time. */
    public void keepStatesAt(double timeS) {
        kept.clear();
        keptAtS = timeS;
    }

    /** The highest gain of path and shadow from a user to any point within a radius of the site. */
    public double gain(ActiveUser user, double timeS, double radiusM) {
        Vector3D userM = user.track().positionAt(timeS);
        LinkState state = stateAt(user, userM, timeS);
        return state.shadowingGain() * pathGain(user, userM, state, radiusM);
    }

    /** What that {@link #gain} could be at most, if its shadowing were this many deviations in its favour. */
    public double gainAtBest(ActiveUser user, double timeS, double radiusM, double deviations) {
        Vector3D userM = user.track().positionAt(timeS);
        double most = 0;
        for (Prospect prospect : propagation.prospects(pose, userM, user.device())) {
            most = Math.max(most, prospect.gain(deviations) * pathGain(user, userM, prospect.state(), radiusM));
        }
        return most;
    }

    Propagation.Surroundings surroundings() {
        return surroundings;
    }

    /** {@code userM} is where the user is at that time. */
    LinkState stateAt(ActiveUser user, Vector3D userM, double timeS) {
        return timeS == keptAtS
                ? kept.computeIfAbsent(user, first -> surroundings.stateAt(userM, user.device()))
                : surroundings.stateAt(userM, user.device());
    }

    private double pathGain(ActiveUser user, Vector3D userM, LinkState state, double radiusM) {
        Vector3D positionM = pose.toArray(userM);
        return propagation
                .pathLoss(pose, positionM, user.device(), state.lineOfSight())
                .gain(Math.max(0, positionM.getNorm() - radiusM));
    }
}
