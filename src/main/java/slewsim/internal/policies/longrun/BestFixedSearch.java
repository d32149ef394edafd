package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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
import slewsim.internal.limit.Cancellation;
import slewsim.internal.policies.planning.GoldenRatio;
import slewsim.internal.policies.planning.Scales;
import slewsim.internal.solver.pointing.CompassSearch;
import slewsim.internal.solver.pointing.LinkSet;
import slewsim.policy.Hardware;
import slewsim.policy.User;

/**
 * Finds the motionless pointing that is best on a survey, for the station's objective on mean channels.
 *
 * <p>One beam after another takes the best of some aims at sampled users, on a part of the survey. All are then refined, on
 * that part and on the whole. The problem is not convex, so the answer is a local optimum. A longer search gains on its own
 * samples alone.
 */
final class BestFixedSearch {
    private static final int LEAST_CANDIDATES = 48;

    /** An array of few beams is searched from several starts, as long as they have this many beams together. */
    private static final int EFFORT = 12;

    /** Aims are chosen and valued on one world in this many, or on more if those would show too few users. */
    private static final int SCREENING = 6;

    private static final double LEAST_SCREENED = 500;

    /** A sweep that gains less than this share is the last with its step. */
    private static final double SETTLED = 0.005;

    private static final int MOST_SWEEPS = 6;

    private final Hardware hardware;
    private final int antennas;

    /** Antennas share a beam where there are more of them than fit side by side in half the sky, which is about 3p. */
    private final int beams;

    private final List<User> users;
    private final LinkSet links;
    private final SampledRate rate;

    /** On the first few worlds. */
    private BestFixedSearch(SiteSurvey.Samples samples, int count) {
        List<List<List<User>>> worlds = samples.worlds().subList(0, count);
        this.hardware = samples.station().hardware();
        this.antennas = samples.station().antennas().size();
        this.beams = (int) Math.min(antennas, Math.max(EFFORT, 3 * hardware.directivity()));
        this.users = worlds.stream().flatMap(List::stream).flatMap(List::stream).toList();
        this.links = Scene.links(samples.station(), users);
        this.rate = SampledRate.of(samples, worlds);
    }

    static BestFixedPointing of(SiteSurvey.Samples samples, DoubleConsumer progress) {
        BestFixedSearch whole = new BestFixedSearch(samples, samples.worlds().size());
        double share = Math.min(1, Math.max(1.0 / SCREENING, LEAST_SCREENED / whole.users.size()));
        BestFixedSearch part = new BestFixedSearch(
                samples, (int) Math.ceil(share * samples.worlds().size()));
        List<Vector3D> aims = whole.aims();
        List<double[]> aimed = part.gains(aims);
        int starts = Math.min(4, Math.max(1, EFFORT / whole.beams));
        List<List<Vector3D>> chosen = IntStream.range(0, starts)
                .mapToObj(start -> part.chosen(aimed, start).mapToObj(aims::get).toList())
                .toList();
        List<Vector3D> best =
                Collections.max(chosen, Comparator.comparingDouble(one -> whole.value(whole.sum(whole.gains(one)))));
        double stepRad = Math.min(1, Scales.halfWidthRad(whole.hardware)) / 3;
        best = part.refined(best, stepRad);
        for (int size = 0, sizes = starts > 1 ? 3 : 1; size < sizes; size++) {
            progress.accept((1.0 + size) / (1 + sizes));
            best = whole.refined(best, stepRad / (1 << size));
        }
        return new BestFixedPointing(whole.byAntenna(best), aims, part.worths(best, aimed));
    }

    private List<Vector3D> aims() {
        int most = Math.max(LEAST_CANDIDATES, beams);
        DistinctBoresights aims = new DistinctBoresights(hardware, most);
        aims.offer(Vector3D.PLUS_K);
        for (int i = 0; i < Math.min(8 * most, 3 * users.size()) && !aims.isFull(); i++) {
            aims.offer(users.get((int) (i * GoldenRatio.STEP % 1 * users.size()))
                    .aim()
                    .get(antennas / 2));
        }
        return aims.list();
    }

    /** The aim that each beam takes in turn, while those after it stand at others. */
    private IntStream chosen(List<double[]> aimed, int start) {
        int[] chosen = new int[beams];
        Arrays.setAll(chosen, beam -> (start * beams + beam) % aimed.size());
        double[] totals = sum(IntStream.of(chosen).mapToObj(aimed::get).toList());
        for (int beam = 0; beam < beams; beam++) {
            double[] values = aimed.stream()
                    .mapToDouble(rate.adding(add(totals, -1, aimed.get(chosen[beam]))))
                    .toArray();
            for (int aim = 0; aim < values.length; aim++) {
                chosen[beam] = values[aim] > values[chosen[beam]] ? aim : chosen[beam];
            }
            add(totals, 1, aimed.get(chosen[beam]));
        }
        return IntStream.of(chosen);
    }

    /** Sweeps with steps of one length, for as long as they gain much. */
    private List<Vector3D> refined(List<Vector3D> start, double stepRad) {
        List<Vector3D> boresights = new ArrayList<>(start);
        List<double[]> own = new ArrayList<>(gains(start));
        double[] totals = sum(own);
        double gained = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && gained > SETTLED; sweep++) {
            double before = value(totals);
            for (int beam = 0; beam < beams; beam++) {
                ToDoubleFunction<double[]> value = rate.adding(add(totals, -1, own.get(beam)));
                Map<Vector3D, double[]> tried = new HashMap<>(Map.of(boresights.get(beam), own.get(beam)));
                boresights.set(
                        beam,
                        CompassSearch.maximum(
                                boresights.get(beam),
                                trial -> value.applyAsDouble(tried.computeIfAbsent(trial, this::gains)),
                                hardware::nearestInCap,
                                stepRad,
                                stepRad));
                own.set(beam, tried.computeIfAbsent(boresights.get(beam), this::gains));
                add(totals, 1, own.get(beam));
            }
            gained = value(totals) - before;
        }
        return boresights;
    }

    /** For each beam, the share of the objective that one of its antennas would add along each aim, and then along the beam. */
    private double[][] worths(List<Vector3D> boresights, List<double[]> aimed) {
        double share = (double) beams / antennas;
        List<double[]> own = gains(boresights);
        double[] totals = sum(own);
        return own.stream()
                .map(beam -> {
                    ToDoubleFunction<double[]> adding = rate.adding(add(totals.clone(), -share, beam));
                    ToDoubleFunction<double[]> value =
                            gains -> adding.applyAsDouble(add(new double[gains.length], share, gains));
                    double present = value.applyAsDouble(beam);
                    double without = FastMath.exp(value.applyAsDouble(new double[beam.length]) - present);
                    return Stream.concat(aimed.stream(), Stream.of(beam))
                            .mapToDouble(
                                    gains -> Math.min(1, FastMath.exp(value.applyAsDouble(gains) - present)) - without)
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    private double value(double[] totals) {
        return rate.adding(totals).applyAsDouble(new double[totals.length]);
    }

    private List<Vector3D> byAntenna(List<Vector3D> boresights) {
        return IntStream.range(0, antennas)
                .mapToObj(k -> boresights.get(k % beams))
                .toList();
    }

    /** What a beam gives each sample. The middle antenna stands for all. */
    private double[] gains(Vector3D boresight) {
        Cancellation.check();
        return add(new double[users.size()], (double) antennas / beams, links.gains(antennas / 2, boresight));
    }

    private List<double[]> gains(List<Vector3D> boresights) {
        return boresights.stream().map(this::gains).toList();
    }

    private double[] sum(List<double[]> gains) {
        double[] totals = new double[users.size()];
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
