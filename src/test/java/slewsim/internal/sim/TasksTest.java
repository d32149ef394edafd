package slewsim.internal.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.TaskResult;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.model.InputException;
import slewsim.policy.Plan;
import slewsim.policy.Slot;

class TasksTest {
    /** One antenna, and a link whose capped rate is 10⁷ bit/s. The device has no CPU. */
    private static final String LINK = """
            policy: fixed
            duration_s: 4
            frame_s: 1
            objective: sum_rate
            array: {columns: 1, rows: 1}
            radio: {fading: none, max_efficiency_bps_hz: 1}
            device: {overhead: 1, max_cpu_hz: 0}
            users: [{id: a, position_m: [0, 0, 10]}]
            """;

    @TempDir
    Path folder;

    private String listed(String rows) throws IOException {
        return "workload={model: csv, file: '" + Files.writeString(folder.resolve("tasks.csv"), rows) + "'}";
    }

    private static void assertEnds(TaskRecord task, TaskResult.Outcome outcome, double endS) {
        assertThat(task.outcome()).isEqualTo(outcome);
        assertThat(task.endS()).isCloseTo(endS, within(1e-6));
    }

    @Test
    void aTaskWaitsForThePlanThenTheLinkThenTheEdge() throws IOException {
        Run run = Run.of(LINK, listed("time_s,user,bits\n0.3,a,2e6\n1,a,1e6\n1.1,a,1e6\n"), "edge.cpu_hz=4e9");
        assertThat(run.tasks).hasSize(3);
        assertEnds(run.tasks.get(0), TaskResult.Outcome.COMPLETED, 1 + 0.2 + 0.5);
        assertEnds(run.tasks.get(1), TaskResult.Outcome.COMPLETED, 1.7 + 0.25);
        assertEnds(run.tasks.get(2), TaskResult.Outcome.COMPLETED, 2 + 0.1 + 0.25);
        assertThat(run.frames.stream().map(FrameRecord::backlogBits)).containsExactly(0.0, 3e6, 1e6, 0.0);
    }

    @Test
    void deadlinesDeparturesAndTheRunsEndEachGiveTheirOutcome() throws IOException {
        Run run = Run.of(
                LINK,
                listed("time_s,user,bits,deadline_s\n0,a,9e6,0.5\n0,a,2e6,0.7\n1,a,1e9,\n3,a,5,\n3.5,b,5,\n"),
                "users=[{id: a, waypoints: [[0, 0, 0, 10], [2.5, 0, 0, 10]]}, {id: b, position_m: [0, 0, 10]}]");
        assertEnds(run.tasks.get(0), TaskResult.Outcome.MISSED, 0.5);
        assertThat(run.tasks.get(0).offloadedBits()).isCloseTo(5e6, within(1.0));
        assertEnds(run.tasks.get(1), TaskResult.Outcome.COMPLETED, 0.7);
        assertEnds(run.tasks.get(2), TaskResult.Outcome.ABANDONED, 2.5);
        assertEnds(run.tasks.get(3), TaskResult.Outcome.ABANDONED, 3);
        assertEnds(run.tasks.get(4), TaskResult.Outcome.PENDING, 4);
        assertThat(run.get(Metric.DEADLINE_MISS_SHARE)).isEqualTo(0.5);
    }

    @Test
    void sendingAndItsEnergyStopWhenTheQueueIsEmpty() {
        Run run = Run.under(
                seen -> Plan.builder("greedy").slot(new Slot("a", 0, 1, 2, 1e9)).build(),
                LINK + "workload: {model: periodic, offset_s: 0, task_bits: 3e6}");
        assertThat(run.user(1, 0).slotS()).isCloseTo(0.3, within(1e-9));
        assertThat(run.user(1, 0).energyJ()).isCloseTo(0.3 * 2.1, within(1e-8));
    }

    @Test
    void aTaskComputedLocallyMayEndExactlyAtItsDeadline() {
        Run run = Run.of(
                LINK,
                "device={max_power_w: 0}",
                "workload={model: periodic, offset_s: 0, task_bits: 1e5, deadline_s: 1}");
        assertThat(run.tasks)
                .hasSize(4)
                .allSatisfy(task -> assertEnds(task, TaskResult.Outcome.COMPLETED, task.arrivalS() + 1));
        assertThat(run.user(0, 0).energyJ()).isCloseTo(1e-28 * 1e24, withinPercentage(1e-4));
    }

    /**
     * Pollaczek–Khinchine for the edge as an M/D/1 queue with D = 1 s and ρ = 0.5: D + ρD / (2(1 − ρ)) = 1.5 s. Holding
     * arrivals until the frame's end adds half a frame and, as D is a whole frame, changes nothing else.
     */
    @Test
    void theEdgeIsAnMd1Queue() {
        Run run = Run.of(
                LINK,
                "duration_s=40000",
                "radio.bandwidth_hz=1e9",
                "edge.cpu_hz=1e9",
                "workload={model: poisson, tasks_per_s: 0.5, task_bits: 1e6}");
        assertThat(run.get(Metric.TASKS_ARRIVED)).isCloseTo(20_000, within(4 * Math.sqrt(20_000)));
        assertThat(run.get(Metric.LATENCY_MEAN)).isCloseTo(1.5 + 0.5, withinPercentage(3));
    }

    @Property(seed = "81", tries = 25)
    void everyTaskAndEveryBitIsAccountedFor(@ForAll long seed) {
        Random random = new Random(seed);
        String world = """
                duration_s: 8
                array: {columns: 2, rows: 1}
                radio: {reference_gain_db: -70, fading: doppler}
                device: {energy_j: 0.05, max_power_w: 0.2}
                edge: {cpu_hz: 3e10}
                workload: {model: poisson, tasks_per_s: 3, task_bits: 3e6, sizes: exponential, deadline_s: 2}
                users:
                  - {count: 2, mobility: {model: random_waypoint, speed_m_s: 0.3}}
                  - {waypoints: [[1.5, 20, 0, 20], [5.2, 20, 1, 20]], workload: {model: periodic, deadline_s: .inf}}
                """;
        String drop = "seed=" + random.nextInt(1000);
        Run run = Run.of(
                world,
                drop,
                "policy=" + BuiltIn.ALL.get(random.nextInt(BuiltIn.ALL.size())).name());
        assertThat(run.get(Metric.TASKS_ARRIVED))
                .isEqualTo(run.tasks.size())
                .isEqualTo(run.get(Metric.TASKS_COMPLETED)
                        + run.get(Metric.TASKS_DROPPED)
                        + run.get(Metric.TASKS_PENDING));
        assertThat(run.tasks.stream()
                        .mapToDouble(task -> task.localBits() + task.offloadedBits())
                        .sum())
                .isCloseTo(run.frames.stream().mapToDouble(FrameRecord::bits).sum(), withinPercentage(1e-9));
        assertThat(run.tasks)
                .filteredOn(task -> task.outcome() == TaskResult.Outcome.COMPLETED)
                .allSatisfy(task -> {
                    assertThat(task.localBits() + task.offloadedBits()).isCloseTo(task.bits(), withinPercentage(1e-9));
                    assertThat(task.latencyS()).isBetween(0.0, task.deadlineS() + 1e-9);
                });
        assertThat(arrivals(run)).isEqualTo(arrivals(Run.of(world, drop, "policy=fixed", "frame_s=2")));
    }

    private static Set<List<Object>> arrivals(Run run) {
        return run.tasks.stream()
                .map(task -> List.<Object>of(task.user(), task.arrivalS(), task.bits()))
                .collect(Collectors.toSet());
    }

    @Test
    void aTableOfTasksMayBeSavedByASpreadsheet() throws IOException {
        Run run = Run.of(
                LINK,
                listed(
                        "\uFEFFMy tasks\r\n\r\nUser;Bits;Time (s);note\r\na;2000000;1,5;late\r\n;;;\r\na;1000000;0,25;\r\n"));
        assertThat(run.tasks.stream().map(TaskRecord::arrivalS)).containsExactly(0.25, 1.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time_s,user,bits/1,b,5             | tasks.csv:2: no user with this workload has the id 'b'
            time_s,user,bits/1,a,5/-1,a,5      | tasks.csv:3: 'time_s': expected a number from 0
            time_s,user,bits/1,a,many          | tasks.csv:2: 'bits': expected a number
            when,who,size/1,a,5                | found no column for id; set workload.id
            """)
    void aBadTableOfTasksIsRefusedAtItsLine(String rows, String message) throws IOException {
        String setting = listed(rows.replace('/', '\n'));
        assertThatThrownBy(() -> Run.scenario(LINK, setting))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** The link weakens as the user walks away, so a slot that is just long enough never finishes its task. */
    @Test
    void headroomFinishesTheTasksOfAUserWhoMoves() {
        String walking = """
policy: ideal
frame_s: 1
objective: sum_rate
duration_s: 20
warmup_s: 1
radio: {fading: none}
device: {max_cpu_hz: 0}
workload: {model: periodic, offset_s: 0, task_bits: 1e7, deadline_s: 1}
users: [{waypoints: [[0, 0, 0, 10], [20, 0, 0, 50]]}]
""";

        assertThat(Run.of(walking, "knowledge.headroom=0.1").get(Metric.DEADLINE_MISS_SHARE))
                .isZero();
        assertThat(Run.of(walking).get(Metric.DEADLINE_MISS_SHARE)).isEqualTo(1);
    }

    @Test
    void aSlotIsJustLongEnoughByDefault() {
        String tasks = "workload={model: periodic, offset_s: 0, task_bits: 1e6}";
        Run run = Run.of(LINK, tasks);

        assertThat(run.frames)
                .hasSize(4)
                .allSatisfy(frame ->
                        assertThat(frame.plan().slots().get(0).lengthS()).isCloseTo(0.1, within(1e-9)));
    }

    @Test
    void aFrameThatNeedsNoSlotIsNotDynamic() {
        Run run = Run.of("{duration_s: 5, workload: {model: periodic, task_bits: 100}}");

        assertThat(run.frames).allMatch(frame -> frame.plan().mode().equals("local"));
        assertThat(run.get(Metric.TASKS_COMPLETED)).isPositive();
    }

    @Test
    void tasksThatNeverArriveAreWarnedOf() throws IOException {
        String late = listed("time_s,user,bits\n4,a,1\n3600,a,1\n");

        assertThat(Run.scenario(LINK, late).warnings())
                .anyMatch(warning -> warning.contains("ends before 2 of the listed tasks"));
        assertThat(Run.of(LINK, "workload=host").statistics.summary().warnings())
                .anyMatch(warning -> warning.startsWith("no task arrives"));
    }

    @Test
    void theIdealHasNoTotalSinceItWouldCountAWaitingTaskAgainInEachFrame() {
        Run run = Run.of(LINK, "workload=poisson");
        assertThat(run.get(Metric.MEAN_RATE)).isPositive();
        assertThat(run.get(Metric.IDEAL_RATE)).isNaN();
        assertThat(run.get(Metric.IDEAL_SHARE)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"0", "0.1"})
    void aTinyErrorOfKnowledgeLeavesTheLatencyAsItWas(String headroom) {
        String tasks = "{duration_s: 5, policy: ideal, workload: {model: periodic, offset_s: 0}}";
        String given = "knowledge.headroom=" + headroom;

        assertThat(Run.of(tasks, given, "knowledge.position_error_m=1e-9").get(Metric.LATENCY_MEAN))
                .isCloseTo(Run.of(tasks, given).get(Metric.LATENCY_MEAN), within(1e-6));
    }
}
