package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.policies.planning.GoldenRatio;
import slewsim.internal.policies.planning.Scales;
import slewsim.policy.Hardware;
import slewsim.policy.User;

/**
 * The motionless pointing that is best on sampled worlds, for the station's objective on mean channels.
 *
 * <p>Antenna by antenna, it tries aims at sampled users and refines the best, until a sweep gains nothing. It does so
 * from a few starts. The problem is not convex, so the answer is a local optimum.
 */
public final class BestFixedPointing {
    private static final int CANDIDATES = 96;
    private static final int MOST_SWEEPS = 4;
    private static final int REFINING_ROUNDS = 7;

    /** Starts times antennas. Many antennas leave less to their start. */
    private static final int EFFORT = 16;

    /** A sweep that gains less than this share of the rate is the last. */
    private static final double SETTLED = 2e-4;

    private final Hardware hardware;
    private final int antennas;
    private final SampledObjective objective;
    private final List<Vector3D> candidates = new ArrayList<>();
    private final List<double[]> gains = new ArrayList<>();

    private BestFixedPointing(TrainingSet training) {
        this.hardware = training.station().hardware();
        this.antennas = training.station().antennas().size();
        this.objective = new SampledObjective(training);
        List<User> users = objective.users();
        candidates.add(Vector3D.PLUS_K);
        for (int i = 0; i < FastMath.min(CANDIDATES, users.size()); i++) {
            User user = users.get(users.size() <= CANDIDATES ? i : (int) (i * GoldenRatio.STEP % 1 * users.size()));
            candidates.add(hardware.reachable(user.aim().get(antennas / 2)));
        }
        candidates.forEach(boresight -> gains.add(objective.gains(antennas / 2, boresight)));
    }

    /** One boresight for each antenna. */
    public static List<Vector3D> of(TrainingSet training) {
        BestFixedPointing search = new BestFixedPointing(training);
        return IntStream.range(0, FastMath.max(1, FastMath.min(4, EFFORT / search.antennas)))
                .mapToObj(search::ascent)
                .max(Comparator.comparingDouble(boresights -> search.objective.value(search.totals(boresights))))
                .orElseThrow();
    }

    /** Start 0 has every antenna along the normal, so the answer is never worse than that on the samples. */
    private List<Vector3D> ascent(int start) {
        List<Vector3D> boresights = new ArrayList<>();
        for (int k = 0; k < antennas; k++) {
            boresights.add(candidates.get(start == 0 ? 0 : (start * antennas + k) % candidates.size()));
        }
        double[] totals = totals(boresights);
        double before = Double.NEGATIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && objective.value(totals) > before + SETTLED; sweep++) {
            before = objective.value(totals);
            for (int k = 0; k < antennas; k++) {
                double[] others = sum(totals, -1, objective.gains(k, boresights.get(k)));
                boresights.set(k, best(k, boresights.get(k), others));
                totals = sum(others, 1, objective.gains(k, boresights.get(k)));
            }
        }
        return boresights;
    }

    private Vector3D best(int antenna, Vector3D present, double[] others) {
        ToDoubleFunction<Vector3D> value =
                boresight -> objective.value(sum(others, 1, objective.gains(antenna, boresight)));
        double[] values = gains.stream()
                .mapToDouble(one -> objective.value(sum(others, 1, one)))
                .toArray();
        Vector3D rival = candidates.get(IntStream.range(0, values.length)
                .boxed()
                .max(Comparator.comparingDouble(c -> values[c]))
                .orElseThrow());
        Vector3D start = value.applyAsDouble(rival) > value.applyAsDouble(present) ? rival : present;
        return BoresightRefinement.from(
                start, value, hardware, FastMath.min(1, Scales.halfWidthRad(hardware)) / 2, REFINING_ROUNDS);
    }

    private double[] totals(List<Vector3D> boresights) {
        double[] totals = new double[objective.users().size()];
        for (int k = 0; k < antennas; k++) {
            totals = sum(totals, 1, objective.gains(k, boresights.get(k)));
        }
        return totals;
    }

    private static double[] sum(double[] totals, int sign, double[] gains) {
        double[] sum = new double[totals.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = Math.max(0, totals[i] + sign * gains[i]);
        }
        return sum;
    }
}
