package slewsim.internal.sim.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.policies.planning.MovingArray;
import slewsim.internal.radio.link.Link;
import slewsim.policy.Plan;
import slewsim.policy.Slot;
import slewsim.policy.User;

/**
 * The gain that a station's policy can be expected to give a user, learnt from what it has given its own.
 *
 * <p>The amplitude √γ is taken to lie a share of the way from that of the station's first pointing to that of an aim.
 * The share is the one that its users have lately had in the middle of their slots: 0 if the antennas stand still, and 1
 * if they turn to each user in time.
 */
public final class ExpectedGain {
    /** What is left of the evidence after each frame. */
    private static final double MEMORY = 0.98;

    /** Evidence that any frame outweighs. */
    private static final double LITTLE = 1e-9;

    private List<Vector3D> first = List.of();
    private double gained;
    /** It starts as one frame's evidence, in which nothing was gained. */
    private double possible = 1;

    /** The antennas were set along these boresights before the run. */
    public void start(List<Vector3D> boresights) {
        first = boresights;
    }

    /** A user's mean γ. A station that has not pointed yet is taken to aim. */
    public double snrPerWatt(Link link) {
        if (first.isEmpty()) {
            return link.aimedSnrPerWatt();
        }
        double standing = link.snrPerWatt(first);
        if (gained <= 0) {
            return standing;
        }
        double share = Math.min(1, gained / possible);
        double amplitude = (1 - share) * Math.sqrt(standing) + share * Math.sqrt(link.aimedSnrPerWatt());
        return amplitude * amplitude;
    }

    /** Takes in a plan, and the users as they truly are. */
    public void observe(FrameObservation truth, Plan plan) {
        Map<String, User> users = new HashMap<>();
        truth.users().forEach(user -> users.put(user.id(), user));
        if (first.isEmpty()) {
            first = new MovingArray(truth, plan.commands()).reachedAt(truth.frameS());
            gained = LITTLE;
            possible = LITTLE;
            return; // The way from the normal is made only once.
        }
        MovingArray array = new MovingArray(truth, plan.commands());
        gained *= MEMORY;
        possible *= MEMORY;
        for (Slot slot : plan.slots()) {
            User user = Objects.requireNonNull(users.get(slot.user()));
            double aimed = user.snrPerWatt(user.aim());
            if (aimed > 0) {
                double standing = Math.sqrt(user.snrPerWatt(first) / aimed);
                double reached = array.snrPerWatt(user, slot.startS() + slot.lengthS() / 2);
                double weight = slot.lengthS() / truth.frameS();
                gained += weight * (Math.sqrt(reached / aimed) - Math.min(1, standing));
                possible += weight * Math.max(0, 1 - standing);
            }
        }
    }
}
