package slewsim.internal.policies;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.policies.planning.Forecast;
import slewsim.internal.policies.planning.Planner;
import slewsim.internal.policies.planning.TdmaSchedule;
import slewsim.internal.policies.planning.Utility;
import slewsim.policy.Antenna;
import slewsim.policy.Hardware;
import slewsim.policy.Observation;
import slewsim.policy.Option;
import slewsim.policy.Options;
import slewsim.policy.Plan;
import slewsim.policy.Search;
import slewsim.policy.Solvers;
import slewsim.policy.User;

/**
 * The paper's static scheme: one pointing for all users, solved again when they or their needs change.
 *
 * <p>A solve may take simulated time. The antennas keep the last pointing meanwhile, and no other solve starts.
 */
final class StaticPolicy implements Planner {
    static final Option<Search> SEARCH = Option.choice("search", Search.BEST, "how the static pointing is found");
    static final Option<Double> RESOLVE_AFTER = Option.number(
            "resolve_after_m",
            0,
            0,
            Double.POSITIVE_INFINITY,
            "how far a user may move before the static pointing is solved again");

    private static final String MODE = "static";
    private static final double NANOSECOND_S = 1e-9;

    /** A pointing is expected to last at least a frame and this many turns from the normal to the cap's edge. */
    private static final double LIFE_IN_TURNS = 4;

    /** A user whose weight has changed by this factor is as good as new. */
    private static final double REWEIGHTED = 2;

    /** A pointing, and what was seen when it was solved. */
    private record Solved(List<Vector3D> boresights, double timeS, Map<String, User> users) {
        /** How long from a frame's start its solve still takes. */
        double readyInS(Observation seen) {
            double leftS = timeS - seen.timeS() + seen.planningDelayS();
            return leftS < NANOSECOND_S ? 0 : leftS;
        }
    }

    private final Search search;
    private final double resolveAfterM;
    private @Nullable Solved kept;
    /** The pointing that holds until {@link #kept} is ready. */
    private List<Vector3D> earlier = List.of();

    StaticPolicy(Search search, double resolveAfterM) {
        this.search = search;
        this.resolveAfterM = resolveAfterM;
    }

    static StaticPolicy of(Options options) {
        return new StaticPolicy(options.get(SEARCH), options.get(RESOLVE_AFTER));
    }

    @Override
    public Plan plan(Forecast forecast) {
        Observation seen = forecast.seen();
        Solved last = kept;
        if (last != null && (last.readyInS(seen) > 0 || (!outdated(last, seen) && !leavesBacklog(last, seen)))) {
            return holding(last, seen).build();
        }
        List<Vector3D> boresights =
                last == null || search == Search.PAPER ? seen.solvers().staticPointing(search) : improve(last, seen);
        Map<String, User> users = new HashMap<>();
        seen.users().forEach(user -> users.put(user.id(), user));
        earlier = last == null ? seen.antennas().stream().map(Antenna::target).toList() : last.boresights();
        kept = new Solved(boresights, seen.timeS(), users);
        return holding(kept, seen).resolved(true).build();
    }

    /** Allocates for the pointing that holds for most of the frame. */
    private Plan.Builder holding(Solved latest, Observation seen) {
        double readyInS = latest.readyInS(seen);
        if (readyInS == 0) {
            return Plan.holding(MODE, seen, latest.boresights());
        }
        List<Vector3D> mostly = readyInS < seen.frameS() / 2 ? latest.boresights() : earlier;
        return TdmaSchedule.holding(seen, mostly)
                .serving(MODE)
                .commandAll(0, earlier)
                .commandAll(readyInS, latest.boresights());
    }

    private boolean outdated(Solved last, Observation seen) {
        return !sameUsers(last, seen)
                || seen.users().stream().anyMatch(user -> {
                    User then = Objects.requireNonNull(last.users().get(user.id()));
                    return then.positionM().distance(user.positionM()) > resolveAfterM || reweighted(then, user);
                });
    }

    private static boolean sameUsers(Solved last, Observation seen) {
        return last.users().size() == seen.users().size()
                && seen.users().stream().allMatch(user -> last.users().containsKey(user.id()));
    }

    private static boolean reweighted(User then, User now) {
        double was = then.device().weight();
        double is = now.device().weight();
        return FastMath.max(was, is) > REWEIGHTED * FastMath.min(was, is);
    }

    /** A pointing that was solved for other backlogs is good enough only while it clears the present ones. */
    private static boolean leavesBacklog(Solved last, Observation seen) {
        List<User> users = seen.users();
        if (users.stream().allMatch(user -> Double.isInfinite(user.backlogBits()))) {
            return false;
        }
        TdmaSchedule held = TdmaSchedule.holding(seen, last.boresights());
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
    private static List<Vector3D> improve(Solved last, Observation seen) {
        Hardware hardware = seen.hardware();
        Vector3D edge = hardware.nearestInCap(Vector3D.PLUS_I);
        double turns = sameWeights(last, seen) ? LIFE_IN_TURNS : 1;
        double lifeS = FastMath.max(
                seen.timeS() - last.timeS(), seen.frameS() + turns * hardware.turnS(Vector3D.PLUS_K, edge));
        double firstFrame = seen.frameS() / lifeS;
        List<User> expected = seen.users().stream()
                .map(user -> overLife(user, last.users().get(user.id()), firstFrame))
                .toList();
        Solvers solvers = seen.withUsers(expected).solvers();
        return sameUsers(last, seen)
                ? solvers.improvedPointing(last.boresights(), lifeS)
                : solvers.reconsideredPointing(last.boresights(), lifeS);
    }

    private static boolean sameWeights(Solved last, Observation seen) {
        return seen.users().stream()
                .allMatch(
                        now -> last.users().getOrDefault(now.id(), now).device().weight()
                                == now.device().weight());
    }

    /** The user with its mean fading over the plan's life. Fading that has changed before will be gone after a frame. */
    private static User overLife(User now, @Nullable User then, double firstFrame) {
        boolean steady = then != null && then.fadingPower(0) == now.fadingPower(0);
        return steady ? now : now.withFadingPower(k -> firstFrame * now.fadingPower(k) + 1 - firstFrame);
    }
}
