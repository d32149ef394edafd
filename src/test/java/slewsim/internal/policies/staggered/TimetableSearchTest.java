package slewsim.internal.policies.staggered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well512a;
import org.hipparchus.util.FastMath;
import slewsim.internal.policies.Runs;
import slewsim.policy.Observation;

class TimetableSearchTest {
    private static final int AIMS = 4;
    private static final int CELLS = 12;
    private static final int STEPS_A_CELL = 200;
    private static final double CELL_S = 0.1;
    private static final double STEP_S = CELL_S / STEPS_A_CELL;

    /** On a fine grid, rounding every turn up can only lose, and rounding it down with a step to spare only gain. */
    @Property(tries = 40, seed = "4")
    void earnsWhatAFineGridAllows(@ForAll long seed, @ForAll @IntRange(min = 100, max = 3000) int speedDegS) {
        RandomGenerator random = new Well512a(seed);
        Observation seen = Runs.opening(
                Runs.YARD, "actuator={speed_deg_s: " + speedDegS + ", settle_s: 0.004, while_moving: mute}");
        List<Vector3D> ring = IntStream.range(0, AIMS - 1)
                .mapToObj(i -> new Vector3D(2 * i + random.nextDouble(), 0.5 + 0.5 * random.nextDouble()))
                .toList();
        Aims aims = new Aims(seen.antennas().get(0), seen.hardware(), Vector3D.PLUS_K, 0, ring, List.of());
        double[][] ratesBps = new double[CELLS][AIMS];
        Arrays.stream(ratesBps).forEach(cell -> Arrays.setAll(cell, aim -> FastMath.pow(random.nextDouble(), 3)));
        double[] cutsS = IntStream.rangeClosed(0, CELLS)
                .mapToDouble(cell -> cell * CELL_S)
                .toArray();

        double[] flatBps =
                Arrays.stream(ratesBps).flatMapToDouble(Arrays::stream).toArray();

        List<Timetable.Stay> stays =
                TimetableSearch.best(aims, new MarginalRates(cutsS, flatBps)).stays();

        for (int i = 1; i < stays.size(); i++) {
            Timetable.Stay before = stays.get(i - 1);
            Timetable.Stay stay = stays.get(i);
            double angleDeg =
                    FastMath.toDegrees(Vector3D.angle(aims.boresight(before.aim()), aims.boresight(stay.aim())));
            assertThat(stay.commandS()).isEqualTo(before.untilS()).isGreaterThanOrEqualTo(before.fromS());
            assertThat(stay.fromS() - stay.commandS()).isCloseTo(angleDeg / speedDegS + 0.004, within(1e-9));
        }
        assertThat(earned(stays, ratesBps)).isBetween(onGrid(aims, ratesBps, 1) - 1e-5, onGrid(aims, ratesBps, -1));
    }

    private static double earned(List<Timetable.Stay> stays, double[][] ratesBps) {
        double bits = 0;
        for (Timetable.Stay stay : stays) {
            for (int cell = 0; cell < CELLS; cell++) {
                double overlapS =
                        FastMath.min(stay.untilS(), (cell + 1) * CELL_S) - FastMath.max(stay.fromS(), cell * CELL_S);
                bits += FastMath.max(0, overlapS) * ratesBps[cell][stay.aim()];
            }
        }
        return bits;
    }

    /** The plain dynamic programme, from aim 0, with each turn's whole steps changed by {@code extraSteps}. */
    private static double onGrid(Aims aims, double[][] ratesBps, int extraSteps) {
        int steps = CELLS * STEPS_A_CELL;
        double[][] toCome = new double[steps + 1][AIMS];
        for (int step = steps - 1; step >= 0; step--) {
            for (int from = 0; from < AIMS; from++) {
                double most = ratesBps[step / STEPS_A_CELL][from] * STEP_S + toCome[step + 1][from];
                for (int to = 0; to < AIMS; to++) {
                    int there = step + (int) (aims.turn(from, to).deadS() / STEP_S) + extraSteps;
                    most = to == from ? most : FastMath.max(most, toCome[FastMath.min(steps, there)][to]);
                }
                toCome[step][from] = most;
            }
        }
        return toCome[0][0] + 1e-9;
    }
}
