package slewsim.internal.policies.planning;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.model.Share;
import slewsim.policy.Objective;
import slewsim.policy.Observation;
import slewsim.policy.User;

/** What changes for a planner where several users may transmit at once, or the worst user counts. */
public final class GroupPlans {
    private GroupPlans() {}

    /** Whether a pointing's worth does not add over the antennas and the users, so that only the scheduler can tell it. */
    public static boolean pointsJointly(Observation seen) {
        return seen.hardware().streams() > 1 || seen.objective() == Objective.MAX_MIN;
    }

    /**
     * How long a new pointing has to repay its turns. A mute antenna costs a group or the worst user so much that there it is
     * only as long as the antennas have now stood, since they last moved at {@code movedS}.
     */
    public static double lifeS(Observation seen, double hopedS, double movedS) {
        return pointsJointly(seen) && seen.hardware().mutesWhileMoving()
                ? Math.max(seen.frameS(), seen.timeS() - movedS)
                : hopedS;
    }

    /** The pointing to hold for users as at some instants. A fair objective and tasks both want everyone served in the long run. */
    public static List<Vector3D> pointing(
            Observation seen, List<List<User>> instants, boolean hasTasks, List<Vector3D> start, double lifeS) {
        boolean fair = seen.objective() != Objective.MAX_MIN && (hasTasks || seen.objective() != Objective.SUM_RATE);
        List<List<User>> weighted = instants.stream()
                .map(users -> users.stream()
                        .map(user -> user.withWeight(user.ownWeight()))
                        .toList())
                .toList();
        return seen.groups().pointing(weighted, start, lifeS, fair);
    }

    /** What holding a pointing would bring, with as many streams as there are. */
    public static Utility utilityOfHolding(Observation seen, List<Vector3D> targets) {
        return seen.hardware().streams() == 1
                ? TdmaSchedule.holding(seen, targets).utility()
                : Utility.of(
                        seen,
                        seen.groups().schedule(targets).allocation().shares().stream()
                                .mapToDouble(Share::bits)
                                .toArray());
    }
}
