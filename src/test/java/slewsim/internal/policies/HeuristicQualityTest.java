package slewsim.internal.policies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.sim.Run;
import slewsim.internal.study.Difference;

/**
 * Each heuristic keeps the lead that it exists for, over a rival in the same worlds. Each floor lies at least three
 * standard errors below the ratio over 40 worlds, so other random numbers or last bits pass, and a worse search fails.
 */
class HeuristicQualityTest {
    private static final int WORLDS = 12;

    /** More walkers than antennas, on a weak link. */
    private static final String CROWD = """
            duration_s: 4
            warmup_s: 1
            array: {columns: 2, rows: 2, directivity: 8}
            radio: {reference_gain_db: -60}
            device: {energy_j: 0.01, max_power_w: 0.2, circuit_power_w: 0.01, max_cpu_hz: 0, path_loss_exponent: 3.5}
            users: [{count: 8, mobility: {model: random_waypoint, speed_m_s: 1.4}}]
            """;

    private static final Map<List<String>, double[]> RATES_BPS = new HashMap<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            static    | fixed                          | 720  | mute    | 4
            static    | {name: static, search: paper}  | 720  | mute    | 1
            saho      | static                         | 120  | receive | 0.97
            saho      | dynamic                        | 120  | receive | 1.2
            saho      | static                         | 6000 | receive | 1.15
            guarded   | static                         | 720  | mute    | 1
            guarded   | dynamic                        | 720  | mute    | 1.09
            staggered | static                         | 720  | mute    | 1.14
            staggered | dynamic                        | 720  | mute    | 1.25
            staggered | dynamic                        | 720  | receive | 1.03
            """)
    void aPolicyDeliversAtLeastSoManyTimesItsRivalsBits(
            String policy, String rival, int speedDegS, String whileMoving, double floor) {
        String motors = "actuator={speed_deg_s: " + speedDegS + ", while_moving: " + whileMoving + "}";

        Difference gain = Difference.of(ratesBps(policy, motors), ratesBps(rival, motors));

        assertThat(1 + gain.relative().mean()).isGreaterThan(floor);
    }

    private static double[] ratesBps(String policy, String motors) {
        return RATES_BPS.computeIfAbsent(
                List.of(policy, motors),
                key -> IntStream.range(0, WORLDS)
                        .mapToDouble(world -> Run.of(CROWD, "policy=" + policy, motors, "replication=" + world)
                                .get(Metric.MEAN_RATE))
                        .toArray());
    }
}
