package slewsim.internal.policies;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.policies.planning.GroupPlans;
import slewsim.internal.policies.planning.Scales;
import slewsim.internal.policies.planning.TdmaSchedule;
import slewsim.internal.policies.planning.Utility;
import slewsim.policy.Antenna;
import slewsim.policy.Observation;
import slewsim.policy.Search;
import slewsim.policy.Solvers;
import slewsim.policy.User;

/**
 * The best pointing for the users as they are now, kept up to date. The first solve is the full search. Later ones
 * improve on the last, and move an antenna only if the gain over the pointing's life repays the turn.
 */
final class SnapshotPointing {
    /** A pointing is expected to last at least a frame and this many turns from the normal to the cap's edge. */
    private static final double LIFE_IN_TURNS = 4;

    /** A user whose weight has changed by this factor is as good as new. */
    private static final double REWEIGHTED = 2;

    /** A pointing within this share of the full search's is as good. */
    private static final double AS_GOOD = 1e-3;

    private final Search search;

    /** The last pointing, and what was seen when it was solved. */
    private List<Vector3D> kept = List.of();

    private Map<String, User> keptFor = Map.of();
    private double solvedS;
    private double movedS;

    /** Since when the users have stood still, and when to ask next whether a far better pointing repays its turns. */
    private double stillSinceS;

    private double reviewS = Double.POSITIVE_INFINITY;

    SnapshotPointing(Search search) {
        this.search = search;
    }

    /** Whether users have come, gone, moved farther than {@code afterM}, or come to need something else. */
    boolean isOutdated(Observation seen, double afterM) {
        return kept.isEmpty()
                || !sameUsers(seen)
                || seen.users().stream().anyMatch(user -> {
                    User then = Objects.requireNonNull(keptFor.get(user.id()));
                    return then.positionM().distance(user.positionM()) > afterM || reweighted(then, user);
                })
                || leavesBacklog(seen);
    }

    List<Vector3D> solve(Observation seen) {
        boolean full = kept.isEmpty() || search == Search.PAPER;
        boolean moved = !full && !standsStill(seen);
        Optional<List<Vector3D>> reviewed = full || moved ? Optional.empty() : review(seen);
        keep(reviewed.orElseGet(() -> full ? searched(seen) : improved(seen)), seen);
        if (moved) {
            awaitStillness(seen);
        }
        return kept;
    }

    /** If it has no pointing yet, it takes the antennas' own. */
    void startIfNew(Observation seen) {
        if (kept.isEmpty()) {
            adopt(seen.antennas().stream().map(Antenna::target).toList(), seen);
        }
    }

    /** Goes on from a pointing that was found in another way. */
    void adopt(List<Vector3D> boresights, Observation seen) {
        keep(boresights, seen);
        awaitStillness(seen);
    }

    /**
     * A better pointing for users who have stopped, if one is due. They are expected to stay as long again as they have
     * stood, so the question is asked each time that has doubled, until the pointing is as good as the full search's.
     */
    Optional<List<Vector3D>> review(Observation seen) {
        if (seen.timeS() < reviewS || !standsStill(seen)) {
            return Optional.empty();
        }
        double lifeS = seen.timeS() - stillSinceS;
        Observation expected = overLife(seen, lifeS);
        List<Vector3D> best = expected.solvers().staticPointing(Search.BEST);
        Utility now = GroupPlans.utilityOfHolding(expected, kept);
        Utility then = GroupPlans.utilityOfHolding(expected, best);
        if (!then.beats(now.plus(AS_GOOD * now.weightedBits()))) {
            reviewS = Double.POSITIVE_INFINITY;
            return Optional.empty();
        }
        // At worst, nothing is delivered until the last antenna is ready.
        double turnS = Scales.slowestTurnS(seen.hardware(), kept, best);
        boolean repays = then.plus(-then.weightedBits() * turnS / lifeS).beats(now);
        reviewS = repays ? Double.POSITIVE_INFINITY : seen.timeS() + lifeS;
        List<Vector3D> better = repays ? best : expected.solvers().reconsideredPointing(kept, lifeS);
        if (better.equals(kept)) {
            return Optional.empty();
        }
        keep(better, seen);
        return Optional.of(better);
    }

    /** The full search. If the way there would leave the antennas mute for most of the run, only turns that repay are made. */
    private List<Vector3D> searched(Observation seen) {
        List<Vector3D> best = seen.solvers().staticPointing(search);
        List<Vector3D> present = seen.antennas().stream().map(Antenna::target).toList();
        double leftS = seen.survey().endS() - seen.timeS();
        boolean tooFar = search == Search.BEST
                && seen.hardware().mutesWhileMoving()
                && Scales.slowestTurnS(seen.hardware(), present, best) > leftS / 2;
        return tooFar ? seen.solvers().reconsideredPointing(present, leftS) : best;
    }

    private void keep(List<Vector3D> boresights, Observation seen) {
        Map<String, User> users = new HashMap<>();
        seen.users().forEach(user -> users.put(user.id(), user));
        movedS = kept.equals(boresights) ? movedS : seen.timeS();
        kept = boresights;
        keptFor = users;
        solvedS = seen.timeS();
    }

    private void awaitStillness(Observation seen) {
        stillSinceS = seen.timeS();
        reviewS = seen.timeS() + LIFE_IN_TURNS * (seen.frameS() + Scales.edgeTurnS(seen.hardware()));
    }

    /** Whether the problem is the one that was last solved, but for the fading. */
    private boolean standsStill(Observation seen) {
        return sameUsers(seen)
                && sameWeights(seen)
                && seen.users().stream()
                        .allMatch(user -> Double.isInfinite(user.backlogBits())
                                && user.positionM()
                                        .equals(Objects.requireNonNull(keptFor.get(user.id()))
                                                .positionM()));
    }

    private boolean sameUsers(Observation seen) {
        return keptFor.size() == seen.users().size()
                && seen.users().stream().allMatch(user -> keptFor.containsKey(user.id()));
    }

    private boolean sameWeights(Observation seen) {
        return seen.users().stream()
                .allMatch(now -> keptFor.getOrDefault(now.id(), now).device().weight()
                        == now.device().weight());
    }

    private static boolean reweighted(User then, User now) {
        double was = then.device().weight();
        double is = now.device().weight();
        return Math.max(was, is) > REWEIGHTED * Math.min(was, is);
    }

    /** A pointing that was solved for other backlogs is good enough only while it clears the present ones. */
    private boolean leavesBacklog(Observation seen) {
        List<User> users = seen.users();
        if (users.stream().allMatch(user -> Double.isInfinite(user.backlogBits()))) {
            return false;
        }
        TdmaSchedule held = TdmaSchedule.holding(seen, kept);
        return IntStream.range(0, users.size())
                .filter(m -> Double.isFinite(users.get(m).backlogBits()))
                .anyMatch(m ->
                        Utility.fallsShort(held.share(m).bits(), users.get(m).backlogBits()));
    }

    /**
     * The new pointing is expected to last as long as the last one did. Slow motors stretch that: otherwise no turn
     * longer than a frame could ever repay itself, and the antennas would be left behind for good. Weights that
     * change will soon call the antennas elsewhere, so then a turn has little longer to repay itself than it takes.
     */
    private List<Vector3D> improved(Observation seen) {
        double turns = sameWeights(seen) ? LIFE_IN_TURNS : 1;
        double lifeS = Math.max(seen.timeS() - solvedS, seen.frameS() + turns * Scales.edgeTurnS(seen.hardware()));
        lifeS = GroupPlans.lifeS(seen, lifeS, movedS);
        Solvers solvers = overLife(seen, lifeS).solvers();
        return sameUsers(seen) ? solvers.improvedPointing(kept, lifeS) : solvers.reconsideredPointing(kept, lifeS);
    }

    /** The users with their mean fading over a life. Fading that has changed before will be gone after a frame. */
    private Observation overLife(Observation seen, double lifeS) {
        double firstFrame = seen.frameS() / lifeS;
        if (firstFrame > 0.5 && seen.hardware().streams() > 1) {
            return seen; // A mean has no phases, and the present ones hold for most of this life.
        }
        return seen.withUsers(seen.users().stream()
                .map(now -> {
                    User then = keptFor.get(now.id());
                    boolean steady = then != null && then.fadingPower(0) == now.fadingPower(0);
                    return steady ? now : now.withFadingPower(k -> firstFrame * now.fadingPower(k) + 1 - firstFrame);
                })
                .toList());
    }
}
