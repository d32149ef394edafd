package slewsim.internal.policies.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Slot;
import slewsim.policy.User;

/** An observation, with where its users are expected to be as time goes on. Users are known by their index in it. */
public final class Forecast {
    private final Observation observed;
    private final boolean predicts;
    private final Observation seen;
    private final List<Vector3D> velocitiesMS;

    /** {@code midFrame} has the users where they will be half-way through the frame. No velocities: all stand still. */
    Forecast(Observation observed, boolean predicts, Observation midFrame, List<Vector3D> velocitiesMS) {
        this.observed = observed;
        this.predicts = predicts;
        this.seen = midFrame;
        this.velocitiesMS = velocitiesMS;
    }

    /** The forecast in which all users stay where they were seen. */
    public static Forecast still(Observation seen) {
        return new Forecast(seen, false, seen, List.of());
    }

    /** The observation as it came, with the users where they were seen. */
    public Observation observed() {
        return observed;
    }

    /** Whether users who move are expected to go on. */
    public boolean predicts() {
        return predicts;
    }

    /** The observation, with the users where they are expected half-way through the frame. */
    public Observation seen() {
        return seen;
    }

    /** Whether anybody is expected to move. */
    public boolean moves() {
        return !velocitiesMS.isEmpty();
    }

    /** A user where it is expected at a time from the frame's start. */
    public User userAt(int index, double atS) {
        User user = seen.users().get(index);
        return moves() ? user.at(user.positionM().add(atS - seen.frameS() / 2, velocitiesMS.get(index))) : user;
    }

    /** The observation, with each user where it is expected half-way through its slot, if it has one. */
    public Observation during(List<SlotInterval> intervals) {
        if (!moves()) {
            return seen;
        }
        List<User> users = new ArrayList<>(seen.users());
        intervals.forEach(interval -> users.set(interval.user(), userAt(interval.user(), interval.middleS())));
        return seen.withUsers(users);
    }

    /** What a plan is expected to bring, turning included. */
    public Utility utilityOf(Plan plan) {
        return Utility.of(seen.users(), predictBits(plan));
    }

    /** A plan's expected {@link Urgency#progress}, turning included. */
    public double progressOf(Plan plan) {
        return Urgency.progress(seen, predictBits(plan));
    }

    /** The bits that each user is expected to get under a plan. */
    public double[] predictBits(Plan plan) {
        return (moves() ? during(spans(plan)) : seen).solvers().predictBits(plan);
    }

    /** For each user with a slot, the time from its first slot's start to its last one's end. */
    private List<SlotInterval> spans(Plan plan) {
        List<String> ids = seen.users().stream().map(User::id).toList();
        Map<String, SlotInterval> spans = new LinkedHashMap<>();
        for (Slot slot : plan.slots()) {
            spans.merge(
                    slot.user(),
                    new SlotInterval(ids.indexOf(slot.user()), slot.startS(), slot.endS()),
                    (first, last) -> new SlotInterval(first.user(), first.startS(), last.endS()));
        }
        return List.copyOf(spans.values());
    }
}
