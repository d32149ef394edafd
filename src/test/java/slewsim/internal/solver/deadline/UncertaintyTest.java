package slewsim.internal.solver.deadline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.sim.Run;

/** {@code deadlines} where plans go wrong, against its rivals on the same tasks and channels. */
class UncertaintyTest {
    /** A CPU needs 80 ms for a task, and has 200 to 300 ms. */
    private static final String PHONES = """
            objective: deadlines
            policy: fixed
            duration_s: 5
            frame_s: 0.02
            array: {columns: 1, rows: 1, max_zenith_deg: 75}
            device: {mean_power_w: 0.5, max_power_w: 0.2, max_cpu_hz: 1.5e9, cycles_per_bit: 500}
            workload: {model: poisson, tasks_per_s: 6, task_bits: 2.4e5, deadline_s: [0.2, 0.3]}
            edge: {cpu_hz: 1e10}
            """;

    private static final String STATION = "station: {position_m: [0, 0, 12], facing: down}\n";
    private static final String FOUR = "users: [{count: 4, region: {radius_m: [3, 30], height_m: 1.5}}]\n";
    private static final String PLANNED = "radio: {bandwidth_hz: 5e6, rate: planned}\n";

    static Stream<String> settings() {
        String visitors = IntStream.range(0, 20)
                .mapToObj(m -> "- waypoints: [[" + 0.2 * m + ", 5, " + m + ", 1], [" + (0.2 * m + 0.9) + ", 6, " + m
                        + ", 1]]\n")
                .collect(Collectors.joining());
        return Stream.of(
                STATION + FOUR + PLANNED + "knowledge: {csi: statistical}",
                STATION + FOUR + PLANNED + "knowledge: {csi: statistical}\noffloading: binary",
                "stations: [{position_m: [-25, 0, 12], facing: down}, {position_m: [25, 0, 12], facing: down}]\n" + FOUR
                        + PLANNED + "knowledge: {position_error_m: 5}",
                STATION + "users:\n" + visitors,
                STATION + FOUR + "actuator: {speed_deg_s: 30, while_moving: mute}",
                STATION + FOUR + "actuator: {speed_deg_s: 30, while_moving: receive}");
    }

    /** Each share is that of about 240 tasks. */
    @ParameterizedTest
    @MethodSource("settings")
    void itIsNotClearlyBehindTheCpusAloneOrSumRate(String setting) {
        String policy = "policy=" + (setting.contains("actuator") ? "dynamic" : "fixed");
        double rivals = Math.max(
                inTime(setting, "policy=fixed", "offloading=local"), inTime(setting, policy, "objective=sum_rate"));
        assertThat(inTime(setting, policy, "objective=deadlines")).isGreaterThan(rivals - 0.03);
    }

    private static double inTime(String setting, String policy, String change) {
        return IntStream.of(0, 1)
                .mapToDouble(replication -> Run.of(PHONES + setting, policy, change, "replication=" + replication)
                        .get(Metric.IN_TIME_SHARE))
                .average()
                .orElseThrow();
    }

    /** The link is always at half of its mean, so no planned slot carries anything. */
    @Test
    void aLinkThatNeverCarriesItsPlannedRateCostsNoTask() {
        Run run = Run.of(
                PHONES + STATION + PLANNED + "knowledge: {csi: statistical}",
                "users=[{position_m: [0, 0, 1], fading_power: [0.5]}]",
                "workload.model=periodic",
                "workload.tasks_per_s=5");
        assertThat(run.slots).isNotEmpty().allMatch(slot -> slot.bits() == 0);
        assertThat(run.get(Metric.IN_TIME_SHARE)).isEqualTo(1);
    }

    @Test
    void aLinkThatKeepsToItsPlansIsTrusted() {
        String still = PHONES + STATION + FOUR + PLANNED;
        assertThat(Run.of(still).get(Metric.DEVICE_ENERGY))
                .isCloseTo(Run.of(still, "radio.rate=instant").get(Metric.DEVICE_ENERGY), withinPercentage(0.1));
    }
}
