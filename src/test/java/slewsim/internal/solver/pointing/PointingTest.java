package slewsim.internal.solver.pointing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import slewsim.internal.geometry.Directions;
import slewsim.internal.sim.Run;
import slewsim.internal.solver.allocation.Allocator;
import slewsim.internal.solver.pointing.Snapshot.StaticPlan;

class PointingTest {
    private static Snapshot drop(long seed, String... settings) {
        Random random = new Random(seed);
        String yaml = String.format(
                Locale.ROOT,
                "{seed: %d, array: {columns: %d, rows: %d, directivity: %s, max_zenith_deg: %d}, radio: {reference_gain_db: %d}, users: [{count: %d, region: {height_m: [-10, 40]}}]}",
                random.nextInt(1000),
                1 + random.nextInt(3),
                1 + random.nextInt(2),
                List.of(0, 0.3, 1, 4, 8, 100).get(random.nextInt(6)),
                30 * random.nextInt(4),
                -40 - 25 * random.nextInt(3),
                1 + random.nextInt(5));
        return Run.scenario(yaml, settings).simulation(0).opening().snapshot();
    }

    @Property(seed = "21", tries = 80)
    void staticLiesBetweenFixedAndDynamicAndNeverDescends(@ForAll long seed) {
        Snapshot snapshot = drop(seed);
        StaticPlan plan = IteratedLocalSearch.solve(snapshot);
        double fixed = snapshot.allocateStatic(snapshot.receiveArray().mounted().upright())
                .weightedBits();
        assertThat(plan.allocation().weightedBits())
                .isBetween(fixed * (1 - 1e-9), snapshot.allocateDynamic().weightedBits() * (1 + 1e-6));
        assertThat(plan.history()).isSorted().endsWith(plan.allocation().weightedBits());
        assertThat(plan.boresights()).allMatch(snapshot.mount()::allows);
        assertThat(snapshot.allocateStatic(plan.boresights()).weightedBits())
                .isCloseTo(plan.allocation().weightedBits(), withinPercentage(1e-6));
    }

    @Property(seed = "22", tries = 60)
    void theBestSearchIsNoWorseThanThePapers(@ForAll long seed) {
        Snapshot snapshot = drop(seed);
        StaticPlan paper = AlternatingOptimisation.solve(
                snapshot, snapshot.receiveArray().mounted().upright());
        assertThat(paper.history()).hasSizeBetween(2, 51);
        assertThat(paper.boresights()).allMatch(snapshot.mount()::allows);
        assertThat(IteratedLocalSearch.solve(snapshot).allocation().weightedBits())
                .isGreaterThan(paper.allocation().weightedBits() * (1 - 1e-4));
    }

    @Property(seed = "23", tries = 12)
    void oneAntennaDoesAsWellAsAGridOverTheCap(@ForAll long seed) {
        Snapshot snapshot = drop(seed, "array={columns: 1, rows: 1, directivity: 8}");
        double best = 0;
        for (int zenith = 0; zenith <= 60; zenith += 2) {
            for (int azimuth = 0; azimuth < 360; azimuth += 3) {
                best = Math.max(
                        best,
                        snapshot.allocateStatic(List.of(Directions.of(Math.toRadians(azimuth), Math.toRadians(zenith))))
                                .weightedBits());
            }
        }
        assertThat(IteratedLocalSearch.solve(snapshot).allocation().weightedBits())
                .isGreaterThan(best * (1 - 1e-6));
    }

    /** The envelope theorem against a finite difference, with a minimum that binds for the weak user. */
    @Test
    void theWorthOfGainIsTheObjectivesDerivative() {
        Allocator allocator =
                drop(1, "users=[{count: 2}]", "device.min_bits=3e7").allocator();
        double[] snr = {1e3, 1e6};
        double[] worth = Goal.FIT_MINIMUMS.worth(allocator.solution(snr, Double.NaN), 2);
        for (int m = 0; m < 2; m++) {
            double[] more = snr.clone();
            more[m] *= 1.0001;
            double slope = (allocator.allocate(more).weightedBits()
                            - allocator.allocate(snr).weightedBits())
                    / (more[m] - snr[m]);
            assertThat(worth[m]).isCloseTo(slope, withinPercentage(0.1));
        }
    }
}
