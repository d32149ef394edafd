package slewsim.internal.policies.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.policies.Runs;

class RemovalBoundTest {
    private static final List<Integer> ALL = IntStream.range(0, 8).boxed().toList();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "device.weight=3",
                "users=[{id: owed, count: 3, device: {min_bits: 6e5}}, {id: free, count: 5}]",
                "device.energy_j=0.001",
                "device.max_power_w=100"
            })
    void noTourWithoutAUserBringsMore(String setting) {
        int compared = 0;
        for (int seed = 1; seed <= 10; seed++) {
            Tours tours = tours("seed=" + seed, setting);
            RemovalBound bound = new RemovalBound(tours.along(ALL), tours.along(List.of()));
            for (int m : ALL) {
                List<Integer> rest = new ArrayList<>(ALL);
                rest.remove(m);
                Utility solved = tours.along(rest).utility();

                if (solved.misses() == 0) {
                    assertThat(bound.without(m, tours.detourS(rest, m, m)))
                            .isBetween((1 - 1e-9) * solved.weightedBits(), 1.2 * solved.weightedBits());
                    compared++;
                }
            }
        }
        assertThat(compared).isPositive();
    }

    @Test
    void aHeuristicAllocationHasNoBound() {
        Tours tours = tours("offloading=binary");

        assertThat(new RemovalBound(tours.along(ALL), tours.along(List.of())).without(0, 0))
                .isInfinite();
    }

    private static Tours tours(String... settings) {
        return new Tours(Runs.opening(Runs.YARD + "actuator: {speed_deg_s: 5000}", settings));
    }
}
