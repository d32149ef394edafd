package slewsim.internal.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A search for the best static pointing that never descends and escapes local optima.
 *
 * <p>It climbs from several starts, hands single antennas to other users, and then kicks a few antennas at a time and
 * climbs again, keeping what is better. The problem is not convex, so the result is a lower bound on the optimum. The
 * effort is counted in kicks, never in time, and the kicks have a fixed seed: the answer depends on the snapshot alone.
 */
public final class BestSearch {
    private static final double ROUGH = 2e-5;
    private static final double FINE = 1e-9;
    private static final int SINGLE_USER_STARTS = 8;
    private static final int MAX_SWEEPS = 4;

    /** It stops after this many fruitless kicks in a row, and this many more for each pair of antenna and user. */
    private static final int PATIENCE = 100;

    private static final int PATIENCE_PER_LINK = 4;

    /** The most kicks, times the number of pairs of antenna and user, which is what a kick costs. */
    private static final double KICK_BUDGET = 8e6;

    private final Snapshot snapshot;
    private final Goal goal;
    private final List<Double> history = new ArrayList<>();
    private Pointing best;

    private BestSearch(Pointing start, Goal goal) {
        this.snapshot = start.snapshot();
        this.goal = goal;
        this.best = start;
        history.add(start.value());
    }

    /** Searches from upright antennas. If some pointing on the way misses a minimum, the history starts after it. */
    public static StaticPlan solve(Snapshot snapshot) {
        Pointing upright = Pointing.of(snapshot, snapshot.budget().array().upright());
        BestSearch search = new BestSearch(upright, Goal.of(snapshot));
        search.run();
        if (search.goal == Goal.FIT_MINIMUMS && !search.best.market().feasible()) {
            search = new BestSearch(upright, Goal.FEWEST_MISSES);
            search.run();
        }
        return new StaticPlan(search.best.boresights(), search.best.market().allocation(), search.history);
    }

    private void run() {
        if (snapshot.users() == 0) {
            return;
        }
        Climb.from(best, goal, ROUGH, this::offer);
        for (List<Vector3D> start : starts()) {
            offer(Climb.from(Pointing.of(snapshot, start), goal, ROUGH));
        }
        handOver(MAX_SWEEPS);
        kick();
        handOver(1);
        offer(Climb.from(best, goal, FINE));
    }

    /** Each antenna at its strongest user; the antennas dealt out among the users; and all at one strong user. */
    private List<List<Vector3D>> starts() {
        double[] gains = snapshot.dynamicGains();
        List<Integer> ranked = IntStream.range(0, gains.length)
                .boxed()
                .sorted(Comparator.comparingDouble(m -> -gains[m]))
                .toList();
        List<List<Vector3D>> starts = new ArrayList<>();
        starts.add(assigned(k -> Collections.max(
                ranked, Comparator.comparingDouble(m -> snapshot.links().get(m).snrPerWatt(k, snapshot.aim(k, m))))));
        starts.add(assigned(k -> ranked.get(k % ranked.size())));
        ranked.stream().limit(SINGLE_USER_STARTS).forEach(m -> starts.add(assigned(k -> m)));
        return starts;
    }

    private List<Vector3D> assigned(IntFunction<Integer> userOf) {
        return IntStream.range(0, snapshot.antennas())
                .mapToObj(k -> snapshot.aim(k, userOf.apply(k)))
                .toList();
    }

    private void handOver(int sweeps) {
        boolean helps = true;
        for (int sweep = 0; sweep < sweeps && helps; sweep++) {
            helps = offer(Climb.from(Handover.sweep(best, goal), goal, ROUGH));
        }
    }

    private void kick() {
        int links = snapshot.antennas() * snapshot.users();
        Kicks kicks = new Kicks(snapshot);
        int fruitless = 0;
        for (int kick = 0; kick < KICK_BUDGET / links && fruitless < PATIENCE + PATIENCE_PER_LINK * links; kick++) {
            fruitless = offer(Climb.from(kicks.next(best), goal, ROUGH)) ? 0 : fruitless + 1;
        }
    }

    /** Keeps a pointing if it is the best so far. Returns whether it is so by more than a climb leaves unfinished. */
    private boolean offer(Pointing candidate) {
        boolean progress = goal.prefers(candidate, best, ROUGH);
        if (goal.prefers(candidate, best, 0)) {
            if (goal.fault(candidate) != goal.fault(best)) {
                history.clear();
            }
            best = candidate;
            history.add(best.value());
        }
        return progress;
    }
}
