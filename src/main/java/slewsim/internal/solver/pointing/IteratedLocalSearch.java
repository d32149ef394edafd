package slewsim.internal.solver.pointing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.solver.pointing.Snapshot.StaticPlan;

/**
 * A search for the best static pointing that never descends and escapes local optima.
 *
 * <p>It ascends from several starts, hands single antennas to other users, and then perturbs a few antennas at a time and
 * ascends again, remembering the best. The problem is not convex, so the result is a lower bound on the optimum. The
 * effort is counted in perturbations, never in time, and the perturbations have a fixed seed: the answer depends on the snapshot alone.
 */
public final class IteratedLocalSearch {
    // Where ascents stop: those that only rank optima, the first one, and the last.
    private static final double ROUGH = 2e-4;
    private static final double CLOSE = 1e-5;
    private static final double FINE = 1e-9;
    private static final int STRONG_USERS = 5;
    private static final int MAX_SWEEPS = 4;

    private static final int LEAST_PERTURBATIONS = 400;
    private static final int MOST_PERTURBATIONS = 10_000;

    /** At first the walk accepts a loss of this share, divided by the number of antennas; by its end, none. */
    private static final double STEP_DOWN = 0.03;

    /** The most perturbations, times the number of pairs of antenna and user, which is what a perturbation costs. */
    private static final double PERTURBATION_BUDGET = 1.5e7;

    private final Snapshot snapshot;
    private final Goal goal;
    private final List<Double> history = new ArrayList<>();
    private Pointing best;

    private IteratedLocalSearch(Pointing start, Goal goal) {
        this.snapshot = start.snapshot();
        this.goal = goal;
        this.best = start;
        history.add(start.value());
    }

    /** Searches from upright antennas. If some pointing on the way misses a minimum, the history starts after it. */
    public static StaticPlan solve(Snapshot snapshot) {
        Pointing upright =
                Pointing.of(snapshot, snapshot.receiveArray().mounted().upright());
        IteratedLocalSearch search = new IteratedLocalSearch(upright, Goal.of(snapshot));
        search.run();
        if (search.goal == Goal.FIT_MINIMUMS && !search.best.solution().feasible()) {
            search = new IteratedLocalSearch(upright, Goal.FEWEST_MISSES);
            search.run();
        }
        return new StaticPlan(search.best.boresights(), search.best.solution().allocation(), search.history);
    }

    /** The search without its perturbations, which are most of its cost. There must be a user. */
    static Pointing survey(Snapshot snapshot, Goal goal) {
        IteratedLocalSearch search = new IteratedLocalSearch(
                Pointing.of(snapshot, snapshot.receiveArray().mounted().upright()), goal);
        search.ascendFromEveryStart();
        return search.best;
    }

    private void ascendFromEveryStart() {
        ScaAscent.from(best, goal, CLOSE, this::offer);
        for (List<Vector3D> start : starts()) {
            offer(ScaAscent.from(Pointing.of(snapshot, start), goal, ROUGH));
        }
        reassign(MAX_SWEEPS);
    }

    private void run() {
        if (snapshot.users() == 0) {
            return;
        }
        ascendFromEveryStart();
        perturb();
        reassign(1);
        offer(ScaAscent.from(best, goal, FINE));
        if (!snapshot.hasExactSteps()) {
            polish();
        }
    }

    /** Each antenna at its strongest user; the antennas dealt out among the users; and each group of strong users alone. */
    private List<List<Vector3D>> starts() {
        double[] gains = snapshot.dynamicGains();
        List<Integer> ranked = IntStream.range(0, gains.length)
                .boxed()
                .sorted(Comparator.comparingDouble(m -> -gains[m]))
                .toList();
        List<List<Vector3D>> starts = new ArrayList<>();
        starts.add(serving(ranked));
        starts.add(assigned(k -> ranked.get(k % ranked.size())));
        int strong = Math.min(STRONG_USERS, ranked.size());
        for (int group = 1; group < 1 << strong; group++) {
            int members = group;
            starts.add(serving(IntStream.range(0, strong)
                    .filter(i -> (members >> i & 1) == 1)
                    .mapToObj(ranked::get)
                    .toList()));
        }
        if (!snapshot.hasExactSteps()) {
            starts.addAll(betweenPairs(ranked.subList(0, strong)));
        }
        return starts;
    }

    /** All antennas half-way between two users. A null of the pattern may bar the way there from either. */
    private List<List<Vector3D>> betweenPairs(List<Integer> users) {
        List<List<Vector3D>> starts = new ArrayList<>();
        for (int a = 0; a < users.size(); a++) {
            for (int b = 0; b < a; b++) {
                Vector3D one = snapshot.aim(0, users.get(a));
                Vector3D other = snapshot.aim(0, users.get(b));
                if (one.distance(other) < 2 * snapshot.receiveArray().pattern().beamwidthRad()) {
                    starts.add(Collections.nCopies(
                            snapshot.antennas(), snapshot.mount().nearest(one.add(other))));
                }
            }
        }
        return starts;
    }

    /** Each antenna at the one of these users to whom it has the most gain. */
    private List<Vector3D> serving(List<Integer> users) {
        return assigned(k -> Collections.max(
                users, Comparator.comparingDouble(m -> snapshot.links().get(m).snrPerWatt(k, snapshot.aim(k, m)))));
    }

    private List<Vector3D> assigned(IntFunction<Integer> userOf) {
        return IntStream.range(0, snapshot.antennas())
                .mapToObj(k -> snapshot.aim(k, userOf.apply(k)))
                .toList();
    }

    /** Finishes the best pointing where an SCA step stalls. */
    private void polish() {
        double widthRad = Math.min(1, snapshot.receiveArray().pattern().beamwidthRad());
        boolean helps = true;
        for (int sweep = 0; sweep < MAX_SWEEPS && helps; sweep++) {
            Pointing before = best;
            for (int k = 0; k < snapshot.antennas(); k++) {
                int antenna = k;
                Pointing now = best;
                offer(now.with(
                        antenna,
                        CompassSearch.maximum(
                                now.boresight(antenna),
                                trial -> goal.merit(now.with(antenna, trial), now),
                                snapshot.mount()::nearest,
                                widthRad / 2,
                                widthRad / 500)));
            }
            helps = goal.prefers(best, before, CLOSE);
        }
    }

    private void reassign(int sweeps) {
        boolean helps = true;
        for (int sweep = 0; sweep < sweeps && helps; sweep++) {
            helps = offer(ScaAscent.from(AntennaReassignment.sweep(best, goal), goal, ROUGH));
        }
    }

    /** A walk from one local optimum to the next. It may step down a little, which lets it cross between them. */
    private void perturb() {
        double links = (double) snapshot.antennas() * snapshot.users();
        Perturbation perturbation = new Perturbation(snapshot);
        Pointing walker = best;
        double allowed = Math.min(
                PERTURBATION_BUDGET / links,
                Math.min(MOST_PERTURBATIONS, LEAST_PERTURBATIONS + links * snapshot.users()));
        for (int step = 0; step < allowed; step++) {
            Pointing landed = ScaAscent.from(perturbation.next(walker), goal, ROUGH);
            offer(landed);
            double tolerated = STEP_DOWN / snapshot.antennas() * (1 - step / allowed);
            walker = goal.prefers(walker, landed, tolerated) ? walker : landed;
        }
    }

    /** Keeps a pointing if it is the best so far. Returns whether it is so by more than an ascent leaves unfinished. */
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
