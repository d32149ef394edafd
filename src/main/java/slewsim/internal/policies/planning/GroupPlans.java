package slewsim.internal.policies.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.model.Schedule;
import slewsim.model.Share;
import slewsim.policy.Antenna;
import slewsim.policy.Objective;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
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

    /**
     * The groups for antennas that set off for their targets, as they will be half-way through the frame. Where some are mute
     * meanwhile, the groups may also wait for them, or give way to the plan for one user at a time.
     */
    static Plan.Builder turning(
            String mode, Forecast forecast, List<Vector3D> targets, Supplier<Plan.Builder> oneByOne) {
        Observation seen = forecast.seen();
        List<Antenna> antennas = new ArrayList<>(seen.antennas());
        double readyAtS = 0;
        for (int k = 0; k < antennas.size(); k++) {
            antennas.set(k, antennas.get(k).commanded(0, targets.get(k)));
            readyAtS = antennas.get(k).readyAtS() < seen.frameS()
                    ? Math.max(readyAtS, antennas.get(k).readyAtS())
                    : readyAtS;
        }
        Plan.Builder best = from(0, mode, seen, listening(seen, antennas, seen.frameS() / 2));
        if (!seen.hardware().mutesWhileMoving() || readyAtS == 0) {
            return best;
        }
        for (Plan.Builder other :
                List.of(from(readyAtS, mode, seen, listening(seen, antennas, readyAtS)), oneByOne.get())) {
            best = forecast.prefers(
                            other.build().toBuilder().commandAll(0, targets).build(),
                            best.build().toBuilder().commandAll(0, targets).build())
                    ? other
                    : best;
        }
        return best;
    }

    /** The antennas are dealt to each group's members as its slot starts. */
    public static Plan dynamic(String mode, Observation seen) {
        Schedule schedule = seen.groups().dynamicSchedule();
        Plan.Builder plan = Plan.builder(mode).serve(seen.users(), schedule, 0);
        double startS = 0;
        for (Schedule.Group group : schedule.groups()) {
            plan.commandAll(startS, group.boresights());
            startS += group.lengthS();
        }
        return plan.build();
    }

    private static Plan.Builder from(double startS, String mode, Observation seen, List<Vector3D> boresights) {
        return Plan.builder(mode)
                .serve(seen.users(), seen.groups().schedule(boresights, seen.frameS() - startS), startS);
    }

    /** The boresights at a time, with the zero vector for an antenna that is mute. */
    private static List<Vector3D> listening(Observation seen, List<Antenna> antennas, double atS) {
        boolean mutes = seen.hardware().mutesWhileMoving();
        return antennas.stream()
                .map(antenna -> mutes && antenna.readyAtS() > atS ? Vector3D.ZERO : antenna.boresightAt(atS))
                .toList();
    }
}
