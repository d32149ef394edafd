package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.policies.planning.GoldenRatio;
import slewsim.internal.policies.planning.Scales;
import slewsim.internal.solver.pointing.CompassSearch;
import slewsim.policy.Hardware;
import slewsim.policy.User;

/**
 * Finds the motionless pointing that is best on a survey, for the station's objective on mean channels.
 *
 * <p>From a few starts, one antenna after another takes the best of some aims at sampled users, until a sweep gains
 * nothing. The best result is then refined. The problem is not convex, so the answer is a local optimum.
 */
final class BestFixedSearch {
    private static final int MOST_CANDIDATES = 96;
    private static final int MOST_SWEEPS = 4;
    private static final int STARTS = 4;

    /** Starts, or refining sweeps, times antennas. Many antennas leave less to either. */
    private static final int EFFORT = 16;

    /** The last step of the refinement, as a share of the first. */
    private static final double FINEST = 1.0 / 8;

    /** Candidates are screened on one world in this many, and the same share of them is then tried on all. */
    private static final int SCREENING = 6;

    private final Hardware hardware;
    private final int antennas;
    private final SampledObjective objective;
    private final List<Vector3D> candidates;

    /** Of the first worlds alone, whose users come first in every array of gains. */
    private final SampledObjective screen;

    /** By candidate, on the screening worlds, and on all once that is needed. */
    private final List<double[]> screenGains = new ArrayList<>();

    private final Map<Integer, double[]> gains = new HashMap<>();

    private BestFixedSearch(SiteSurvey.Samples samples) {
        this.hardware = samples.station().hardware();
        this.antennas = samples.station().antennas().size();
        this.objective = new SampledObjective(samples, samples.worlds().size());
        this.screen = new SampledObjective(samples, 1 + (samples.worlds().size() - 1) / SCREENING);
        DistinctBoresights aims = new DistinctBoresights(hardware, MOST_CANDIDATES);
        aims.offer(Vector3D.PLUS_K);
        List<User> users = objective.users();
        for (int i = 0; i < Math.min(4 * MOST_CANDIDATES, 3 * users.size()); i++) {
            aims.offer(users.get((int) (i * GoldenRatio.STEP % 1 * users.size()))
                    .aim()
                    .get(antennas / 2));
        }
        this.candidates = aims.list();
    }

    static BestFixedPointing of(SiteSurvey.Samples samples, DoubleConsumer progress) {
        return new BestFixedSearch(samples).run(progress);
    }

    private BestFixedPointing run(DoubleConsumer progress) {
        int repeats = Math.max(1, Math.min(STARTS, EFFORT / antennas));
        for (Vector3D candidate : candidates) {
            progress.accept(0.2 * screenGains.size() / candidates.size());
            screenGains.add(screen.gains(antennas / 2, candidate));
        }
        int[] chosen = IntStream.range(0, repeats)
                .mapToObj(this::ascent)
                .max(Comparator.comparingDouble(choice -> objective.value(totals(choice))))
                .orElseThrow();
        List<Vector3D> boresights =
                new ArrayList<>(IntStream.of(chosen).mapToObj(candidates::get).toList());
        double[][] own = new double[antennas][];
        Arrays.setAll(own, k -> objective.gains(k, boresights.get(k)));
        double[] totals = new double[objective.users().size()];
        Stream.of(own).forEach(one -> add(totals, 1, one));
        int sweeps = Math.min(2, repeats);
        double stepRad = Math.min(1, Scales.halfWidthRad(hardware)) / 2;
        for (int i = 0; i < sweeps * antennas; i++) {
            progress.accept(0.5 + 0.5 * i / (sweeps * antennas));
            int k = i % antennas;
            add(totals, -1, own[k]);
            ToDoubleFunction<double[]> value = objective.adding(totals);
            // Of two sweeps, the first takes the long steps and the second the short ones.
            boresights.set(
                    k,
                    CompassSearch.maximum(
                            boresights.get(k),
                            trial -> value.applyAsDouble(objective.gains(k, trial)),
                            hardware::nearestInCap,
                            i < antennas ? stepRad : stepRad / 4,
                            i < (sweeps - 1) * antennas ? stepRad / 2 : FINEST * stepRad));
            own[k] = objective.gains(k, boresights.get(k));
            add(totals, 1, own[k]);
        }
        double[][] worths = new double[antennas][];
        Arrays.setAll(worths, k -> worths(totals, own[k]));
        return new BestFixedPointing(boresights, candidates, worths);
    }

    /** Start 0 has every antenna along the normal, so the answer is never worse than that on the samples. */
    private int[] ascent(int start) {
        int[] chosen = new int[antennas];
        Arrays.setAll(chosen, k -> start == 0 ? 0 : (start * antennas + k) % candidates.size());
        double[] totals = totals(chosen);
        for (int i = 0, settled = 0; i < MOST_SWEEPS * antennas && settled < antennas; i++) {
            int k = i % antennas;
            add(totals, -1, gains(chosen[k]));
            int best = best(totals, chosen[k]);
            settled = best == chosen[k] ? settled + 1 : 1;
            chosen[k] = best;
            add(totals, 1, gains(best));
        }
        return chosen;
    }

    /** The candidate that adds most to the others' gains. The present one wins a tie. */
    private int best(double[] others, int present) {
        double[] rough = screenGains.stream()
                .mapToDouble(screen.adding(screened(others)))
                .toArray();
        List<Integer> promising = IntStream.range(0, rough.length)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -rough[c]))
                .limit(1 + rough.length / SCREENING)
                .toList();
        ToDoubleFunction<double[]> value = objective.adding(others);
        int best = present;
        double most = value.applyAsDouble(gains(present));
        for (int candidate : promising) {
            double added = candidate == present ? most : value.applyAsDouble(gains(candidate));
            best = added > most ? candidate : best;
            most = Math.max(most, added);
        }
        return best;
    }

    /** The share of the objective that each candidate would add in place of these gains, and then the one that they add. */
    private double[] worths(double[] totals, double[] allOwn) {
        double[] own = screened(allOwn);
        double[] others = screened(totals);
        add(others, -1, own);
        ToDoubleFunction<double[]> value = screen.adding(others);
        double present = value.applyAsDouble(own);
        double without = FastMath.exp(value.applyAsDouble(new double[own.length]) - present);
        return Stream.concat(screenGains.stream(), Stream.of(own))
                .mapToDouble(one -> Math.min(1, FastMath.exp(value.applyAsDouble(one) - present)) - without)
                .toArray();
    }

    private double[] gains(int candidate) {
        return gains.computeIfAbsent(candidate, c -> objective.gains(antennas / 2, candidates.get(c)));
    }

    private double[] screened(double[] all) {
        return Arrays.copyOf(all, screen.users().size());
    }

    private double[] totals(int[] chosen) {
        double[] totals = new double[objective.users().size()];
        IntStream.of(chosen).forEach(c -> add(totals, 1, gains(c)));
        return totals;
    }

    private static void add(double[] totals, int sign, double[] gains) {
        for (int i = 0; i < totals.length; i++) {
            totals[i] = Math.max(0, totals[i] + sign * gains[i]);
        }
    }
}
