package slewsim.internal.solver.deadline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.sim.Run;
import slewsim.policy.Plan;
import slewsim.policy.Slot;

/** {@code objective: deadlines} where a deadline spans few frames, so that one poor slot can cost a task. */
class LongFramesTest {
    /** Frames of 1 s. A link carries 1 Mbit/s at any fair gain, and no device has a CPU. */
    private static final String RADIOS = """
            objective: deadlines
            offloading: all
            duration_s: 4
            frame_s: 1
            array: {columns: 1, rows: 1, directivity: 50}
            actuator: {speed_deg_s: 300}
            radio: {fading: none, bandwidth_hz: 1e6, max_efficiency_bps_hz: 1}
            device: {overhead: 1, max_power_w: 0.1}
            workload: {model: periodic, tasks_per_s: 1, offset_s: 0}
            """;

    private static double missed(String objective, String policy, String motors) {
        return Run.of(Run.scenario(
                        Path.of("scenarios/studies/deadlines.yaml"),
                        "duration_s=15",
                        "objective=" + objective,
                        "policy=" + policy,
                        "actuator=" + motors))
                .get(Metric.DEADLINE_MISS_SHARE);
    }

    /** The two objectives lead to other pointings, which alone moves a run this short by a point or two. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            static    | {speed_deg_s: 2000}
            dynamic   | {speed_deg_s: 2000}
            dynamic   | {speed_deg_s: 1000, while_moving: receive}
            saho      | {speed_deg_s: 12000}
            guarded   | {speed_deg_s: 2000}
            lookahead | {speed_deg_s: 2000}
            """)
    void itMissesNoMoreThanTheSumRate(String policy, String motors) {
        assertThat(missed("deadlines", policy, motors)).isLessThan(missed("sum_rate", policy, motors) + 0.02);
    }

    /** A turn between the users takes 0.2 s, and each task 0.05 s on the air. */
    @ParameterizedTest
    @ValueSource(strings = {"dynamic", "guarded"})
    void aTurnThatIsLongerThanItsSlotIsWaitedFor(String policy) {
        Run run = Run.of(
                RADIOS,
                "policy=" + policy,
                "workload.task_bits=5e4",
                "workload.deadline_s=0.9",
                "users=[{id: a, position_m: [10, 0, 17.3]}, {id: b, position_m: [-10, 0, 17.3]}]");
        assertThat(run.get(Metric.TASKS_COMPLETED)).isEqualTo(8);
    }

    /** The lax user could fill every frame, so each turn to the other one costs bits. */
    @ParameterizedTest
    @ValueSource(strings = {"dynamic", "guarded"})
    void aSmallUrgentTaskIsWorthATurn(String policy) {
        Run run = Run.of(
                RADIOS,
                "policy=" + policy,
                "users=[{id: lax, position_m: [10, 0, 17.3], workload: {task_bits: 1e6, deadline_s: 100}},"
                        + " {id: urgent, position_m: [-10, 0, 17.3], workload: {task_bits: 1e4, deadline_s: 0.9}}]");
        assertThat(run.tasks)
                .filteredOn(task -> task.user().equals("urgent"))
                .hasSize(4)
                .allMatch(task -> task.latencyS() < 0.9);
        assertThat(run.get(Metric.DEADLINE_MISSES)).isZero();
    }

    /** The station expects the mean fading, and the link gives half of that. At so low an SNR the rate is halved too. */
    @Test
    void aTaskWithOneChanceSurvivesALinkThatIsWeakerThanPlanned() {
        Run run = Run.of(
                RADIOS,
                "policy=fixed",
                "radio={bandwidth_hz: 1e6, reference_gain_db: -90, noise_dbm: -70}",
                "knowledge.csi=statistical",
                "workload.task_bits=1e3",
                "workload.deadline_s=0.9",
                "users=[{id: a, position_m: [0, 0, 20], fading_power: [0.5]}]");
        assertThat(run.get(Metric.TASKS_COMPLETED)).isEqualTo(4);
    }

    /** The allocation would have the CPU do a part, which this plan's CPU never gets to. */
    @Test
    void aSlotWithRoomTakesWhatASlowCpuCannot() {
        Run run = Run.under(
                seen -> Plan.builder("slow")
                        .cpu("a", 1)
                        .slot(new Slot("a", 0, 0.5, 0.1, 1e3))
                        .build(),
                RADIOS.replace("offloading: all", "")
                                .replace("offset_s: 0", "offset_s: 0, task_bits: 4e5, deadline_s: 0.9")
                        + "users: [{id: a, position_m: [0, 0, 20]}]");
        assertThat(run.get(Metric.TASKS_COMPLETED)).isEqualTo(4);
    }

    /** Users stand in a row, 0.1 s apart, and the last is urgent. Fetching it first takes 0.3 s more. */
    @Test
    void anUrgentUserGoesFirstOnlyForAShortDetour() {
        double[] firstS = {0, 0.1, 0.2};
        double[][] hopS = {{0, 0.1, 0.2}, {0.1, 0, 0.1}, {0.2, 0.1, 0}};
        List<Integer> row = List.of(0, 1, 2);
        double[] dueS = {9, 9, 0.5};

        assertThat(UrgentFirst.of(row, firstS, hopS, dueS, 2)).containsExactly(2, 0, 1);
        assertThat(UrgentFirst.of(row, firstS, hopS, dueS, 1)).isEqualTo(row);
    }

    /** The slot carries a million bits a second, and ends short of the task's 8 Mbit. The server takes no time. */
    @ParameterizedTest
    @CsvSource({"deadlines, 0.9, 1", "sum_rate, 0.9, 1", "deadlines, 5, 0", "sum_rate, 5, 0"})
    void aFractionOfABitCostsNoTaskAndTheServerIsNotBlamedForMore(String objective, double shortBits, int completed) {
        Run run = Run.wrapping(
                policy -> seen -> Plan.builder("short")
                        .slot(new Slot("a", 0, 8 - shortBits / 1e6, 0.1, 1e3))
                        .build(),
                Run.scenario(
                        RADIOS + "users: [{id: a, position_m: [0, 0, 20]}]",
                        "objective=" + objective,
                        "frame_s=10",
                        "workload={model: periodic, tasks_per_s: 0.01, offset_s: 0, task_bits: 8e6, deadline_s: 9}"));

        assertThat(run.get(Metric.TASKS_COMPLETED)).isEqualTo(completed);
        assertThat(run.get(Metric.DEADLINE_MISSES)).isEqualTo(1 - completed);
        assertThat(run.statistics.summary().warnings()).noneMatch(warning -> warning.contains("server"));
    }
}
