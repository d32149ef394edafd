package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
 * <p>One beam after another takes the best of some aims at sampled users, on a part of the survey, and all are then refined
 * on the whole. The problem is not convex, so the answer is a local optimum. A longer search gains on its own samples alone.
 */
final class BestFixedSearch {
    private static final int LEAST_CANDIDATES = 48;

    /** An array of few beams is searched from several starts, as long as they have this many beams together. */
    private static final int EFFORT = 12;

    /** Aims are chosen on one world in this many. */
    private static final int SCREENING = 6;

    private final Hardware hardware;
    private final int antennas;

    /** Antennas share a beam where there are more of them than fit side by side in half the sky, which is about 3p. */
    private final int beams;

    private final SampledObjective objective;
    private final SampledObjective screen;
    private final List<Vector3D> candidates;
    private final List<double[]> screenGains;

    private BestFixedSearch(SiteSurvey.Samples samples) {
        this.hardware = samples.station().hardware();
        this.antennas = samples.station().antennas().size();
        this.beams = (int) Math.min(antennas, Math.max(EFFORT, 3 * hardware.directivity()));
        this.objective = new SampledObjective(samples, samples.worlds().size());
        this.screen = new SampledObjective(samples, 1 + (samples.worlds().size() - 1) / SCREENING);
        List<User> users = objective.users();
        int most = Math.max(LEAST_CANDIDATES, beams);
        DistinctBoresights aims = new DistinctBoresights(hardware, most);
        aims.offer(Vector3D.PLUS_K);
        for (int i = 0; i < Math.min(8 * most, 3 * users.size()) && !aims.isFull(); i++) {
            aims.offer(users.get((int) (i * GoldenRatio.STEP % 1 * users.size()))
                    .aim()
                    .get(antennas / 2));
        }
        this.candidates = aims.list();
        this.screenGains = candidates.stream().map(aim -> gains(screen, aim)).toList();
    }

    static BestFixedPointing of(SiteSurvey.Samples samples, DoubleConsumer progress) {
        return new BestFixedSearch(samples).run(progress);
    }

    private BestFixedPointing run(DoubleConsumer progress) {
        int starts = Math.min(4, Math.max(1, EFFORT / beams));
        List<Vector3D> boresights = IntStream.range(0, starts)
                .mapToObj(this::chosen)
                .max(Comparator.comparingDouble(choice -> objective.value(sum(gains(objective, choice)))))
                .orElseThrow();
        List<double[]> own = gains(objective, boresights);
        double[] totals = sum(own);
        int sweeps = starts > 1 ? 4 : 2;
        for (int i = 0; i < sweeps * beams; i++) {
            progress.accept((double) i / (sweeps * beams));
            int beam = i % beams;
            double stepRad = Math.min(1, Scales.halfWidthRad(hardware)) / (3 * (1 << (i / beams)));
            add(totals, -1, own.get(beam));
            ToDoubleFunction<double[]> value = objective.adding(totals);
            boresights.set(
                    beam,
                    CompassSearch.maximum(
                            boresights.get(beam),
                            trial -> value.applyAsDouble(gains(objective, trial)),
                            hardware::nearestInCap,
                            stepRad,
                            stepRad));
            own.set(beam, gains(objective, boresights.get(beam)));
            add(totals, 1, own.get(beam));
        }
        return new BestFixedPointing(
                IntStream.range(0, antennas)
                        .mapToObj(k -> boresights.get(k % beams))
                        .toList(),
                candidates,
                own.stream().map(gains -> worths(totals, gains)).toArray(double[][]::new));
    }

    /** The candidate that each beam takes in turn, while those after it stand at others. */
    private List<Vector3D> chosen(int start) {
        int[] chosen = new int[beams];
        Arrays.setAll(chosen, beam -> (start * beams + beam) % candidates.size());
        double[] totals = sum(IntStream.of(chosen).mapToObj(screenGains::get).toList());
        for (int beam = 0; beam < beams; beam++) {
            add(totals, -1, screenGains.get(chosen[beam]));
            double[] values =
                    screenGains.stream().mapToDouble(screen.adding(totals)).toArray();
            for (int c = 0; c < values.length; c++) {
                chosen[beam] = values[c] > values[chosen[beam]] ? c : chosen[beam];
            }
            add(totals, 1, screenGains.get(chosen[beam]));
        }
        return new ArrayList<>(IntStream.of(chosen).mapToObj(candidates::get).toList());
    }

    /** The share of the objective that one of a beam's antennas would add along each candidate, and then along the beam. */
    private double[] worths(double[] allTotals, double[] allOwn) {
        double[] own = Arrays.copyOf(allOwn, screen.users().size());
        double[] others = Arrays.copyOf(allTotals, own.length);
        double share = (double) beams / antennas;
        add(others, -share, own);
        ToDoubleFunction<double[]> adding = screen.adding(others);
        double[] values = Stream.concat(screenGains.stream(), Stream.of(own, new double[own.length]))
                .mapToDouble(gains -> adding.applyAsDouble(add(new double[own.length], share, gains)))
                .toArray();
        double present = values[candidates.size()];
        double without = FastMath.exp(values[candidates.size() + 1] - present);
        return Arrays.stream(values, 0, candidates.size() + 1)
                .map(value -> Math.min(1, FastMath.exp(value - present)) - without)
                .toArray();
    }

    /** What a beam gives each sample. The middle antenna stands for all. */
    private double[] gains(SampledObjective samples, Vector3D boresight) {
        List<User> users = samples.users();
        double[] gains = new double[users.size()];
        for (int i = 0; i < gains.length; i++) {
            gains[i] = users.get(i).snrPerWatt(antennas / 2, boresight) * antennas / beams;
        }
        return gains;
    }

    private List<double[]> gains(SampledObjective samples, List<Vector3D> boresights) {
        return new ArrayList<>(
                boresights.stream().map(boresight -> gains(samples, boresight)).toList());
    }

    private static double[] sum(List<double[]> gains) {
        double[] totals = new double[gains.get(0).length];
        gains.forEach(one -> add(totals, 1, one));
        return totals;
    }

    private static double[] add(double[] totals, double factor, double[] gains) {
        for (int i = 0; i < totals.length; i++) {
            totals[i] = Math.max(0, totals[i] + factor * gains[i]);
        }
        return totals;
    }
}
