package slewsim.internal.policies;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.observe.Scheduler;
import slewsim.internal.policies.longrun.LongRunPointing;
import slewsim.internal.policies.longrun.SnapshotLife;
import slewsim.internal.policies.planning.Forecast;
import slewsim.internal.policies.planning.Planner;
import slewsim.internal.policies.planning.Scales;
import slewsim.internal.policies.planning.TdmaSchedule;
import slewsim.internal.policies.planning.TurningFrame;
import slewsim.policy.Observation;
import slewsim.policy.Option;
import slewsim.policy.Options;
import slewsim.policy.Plan;
import slewsim.policy.Search;

/**
 * The paper's static scheme: one pointing for all users, solved again when they or their needs change.
 *
 * <p>The paper solves for the users as they are. Where that snapshot would be out of date before a turn had repaid
 * itself, the best search points for the long run instead.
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

    /** Under deadlines, a long-run pointing is kept for up to this many long turns. */
    private static final double LIFE_IN_TURNS = 10;

    private final Search search;
    private final double resolveAfterM;
    private final SnapshotLife life;
    private final SnapshotPointing snapshot;
    private final DelayedPointing pointing = new DelayedPointing();
    private @Nullable LongRunPointing longRun;
    private double keptUntilS;

    /** It keeps {@code life} up to date. */
    StaticPolicy(Search search, double resolveAfterM, SnapshotLife life) {
        this.life = life;
        this.search = search;
        this.resolveAfterM = resolveAfterM;
        this.snapshot = new SnapshotPointing(search);
    }

    static StaticPolicy of(Options options) {
        return new StaticPolicy(options.get(SEARCH), options.get(RESOLVE_AFTER), new SnapshotLife());
    }

    @Override
    public Plan plan(Forecast forecast) {
        Observation seen = forecast.seen();
        if (search == Search.BEST) {
            life.observe(forecast.observed());
        }
        Optional<List<Vector3D>> solved = pointing.isSolving(seen) ? Optional.empty() : solve(forecast);
        solved.ifPresent(boresights -> pointing.solved(boresights, seen));
        Plan.Builder plan = keepsToPaper(seen)
                ? TdmaSchedule.holding(seen, pointing.mostly(seen)).serving(MODE)
                : TurningFrame.plan(MODE, forecast, pointing.mostly(seen));
        return pointing.command(plan, seen).resolved(solved.isPresent()).build();
    }

    /** Goes on from where the antennas are, unless a pointing has been solved already. */
    void skipFirstSearch(Observation seen) {
        snapshot.startIfNew(seen);
    }

    /** Whether the latest plan points for the users as they are now, and not for the long run. */
    boolean pointsForSnapshot() {
        return life.outlastsTurns();
    }

    /** The paper's slots take no account of a turn. Antennas that receive meanwhile make it worth ordering them. */
    private boolean keepsToPaper(Observation seen) {
        return pointsForSnapshot()
                && !Scheduler.of(seen).ordersSlots()
                && seen.hardware().streams() == 1
                && (search == Search.PAPER || seen.hardware().mutesWhileMoving());
    }

    private Optional<List<Vector3D>> solve(Forecast forecast) {
        Observation seen = forecast.seen();
        if (pointsForSnapshot()) {
            longRun = null;
            return snapshot.isOutdated(seen, resolveAfterM) ? Optional.of(snapshot.solve(seen)) : snapshot.review(seen);
        }
        if (longRun == null) {
            longRun = new LongRunPointing(forecast.predicts(), 0);
        }
        if (seen.timeS() < keptUntilS || !snapshot.isOutdated(seen, resolveAfterM)) {
            longRun.observe(forecast.observed());
            return Optional.empty();
        }
        Optional<List<Vector3D>> decided = longRun.decide(forecast.observed(), life.motionS());
        decided.ifPresent(boresights -> {
            snapshot.adopt(boresights, seen);
            keptUntilS = seen.timeS() + leastLifeS(seen);
        });
        return decided;
    }

    /** Under deadlines nearly every frame leaves a backlog, so that alone does not put a long-run pointing out of date. */
    private double leastLifeS(Observation seen) {
        if (!Scheduler.of(seen).ordersSlots()) {
            return 0;
        }
        double knownS = Math.min(seen.timeS(), life.motionS());
        return Math.min(knownS / 2, LIFE_IN_TURNS * Scales.turnS(seen.hardware()));
    }
}
