package slewsim.internal.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.TaskResult;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.model.PlanRefusedException;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Policy;
import slewsim.policy.Server;
import slewsim.policy.Slot;
import slewsim.policy.WaitingTask;

/** What policies see of tasks and can ask for, and what holds whatever they ask. */
class OffloadingTest {
    /** The link carries 10⁷ bit/s, and a CPU at 1 GHz computes 10⁶ bit/s for 0.1 W. */
    private static final String LINK = """
            policy: fixed
            duration_s: 3
            frame_s: 1
            objective: sum_rate
            array: {columns: 1, rows: 1}
            radio: {fading: none, max_efficiency_bps_hz: 1}
            device: {overhead: 1, max_cpu_hz: 1e9}
            users: [{id: a, position_m: [0, 0, 10]}]
            """;

    private static final Slot HALF_A_FRAME = new Slot("a", 0, 0.5, 1, 1e3);
    private static final Policy BOTH =
            seen -> Plan.builder("both").slot(HALF_A_FRAME).cpu("a", 1e9).build();

    @TempDir
    Path folder;

    private String with(String rows) throws IOException {
        return LINK + "workload: {model: csv, file: '"
                + Files.writeString(folder.resolve("tasks.csv"), "time_s,user,bits,deadline_s\n" + rows) + "'}\n";
    }

    @Test
    void aPolicySeesTasksTheServerAndOutcomes() throws IOException {
        List<Observation> kept = new ArrayList<>();
        Run.under(
                seen -> {
                    kept.add(seen);
                    return BOTH.plan(seen);
                },
                with("0,a,1.1e6,2.5\n0.5,a,1e5,0.2\n0.75,a,3e6,\n") + "edge: {cpu_hz: 8e8}");
        WaitingTask waiting = kept.get(1).users().get(0).tasks().get(0);
        assertThat(List.of(waiting.id(), waiting.arrivalS(), waiting.dueS(), waiting.waitingBits()))
                .containsExactly(2L, -0.25, Double.POSITIVE_INFINITY, 3e6);
        assertThat(kept.get(0).users().get(0).tasks())
                .extracting(WaitingTask::waitingBits)
                .containsExactly(1.1e6);
        // The first task's 10⁹ cycles reach the server at 0.1 s, and take until 1.35 s.
        Server server = kept.get(1).server();
        assertThat(server.backlogCycles()).isCloseTo(0.35 * 8e8, within(1.0));
        assertThat(server.doneAtS(8e8, 0.1, 2)).isCloseTo(1.35, within(1e-8));
        assertThat(server.doneAtS(8e8, 0.1, 1.3)).isInfinite();
        assertThat(kept.get(1).users().get(0).endedTasks())
                .singleElement()
                .matches(task -> task.id() == 1 && !task.completed());
        assertThat(kept.get(2).users().get(0).endedTasks())
                .singleElement()
                .matches(task -> Math.abs(task.latencyS() - 1.35) < 1e-8);
    }

    @Test
    void aSlotAndTheCpuServeTheTasksThatThePlanNames() throws IOException {
        Run run = Run.under(
                seen -> seen.frame() > 0
                        ? Plan.builder("nothing").build()
                        : Plan.builder("named")
                                .slot(HALF_A_FRAME, 2)
                                .cpu("a", 1e9, 1)
                                .build(),
                with("0,a,1e5,\n0,a,2e5,\n0,a,3e6,\n"));
        List<TaskRecord> tasks = run.tasks.stream()
                .sorted(Comparator.comparingLong(TaskRecord::id))
                .toList();
        assertThat(tasks).extracting(TaskRecord::localBits).containsExactly(0.0, 2e5, 0.0);
        assertThat(tasks).extracting(TaskRecord::serverBits).containsExactly(0.0, 0.0, 3e6);
        assertThat(tasks.get(1).endS()).isCloseTo(0.2, within(1e-8));
        assertThat(tasks.get(2).endS()).isCloseTo(0.3, within(1e-8));
        assertThat(run.get(Metric.DEVICE_ENERGY)).isCloseTo(0.2 * 0.1 + 0.3 * 1.1, within(1e-8));
    }

    @Test
    void aTaskThatIsNotWaitingCannotBeNamed() throws IOException {
        String scenario = with("0,a,1e5,\n");
        assertThatThrownBy(() -> Run.under(
                        seen -> Plan.builder("named").slot(HALF_A_FRAME, 7).build(), scenario))
                .isInstanceOf(PlanRefusedException.class)
                .hasMessageContaining("names task 7, which is not waiting at a");
    }

    @ParameterizedTest
    @CsvSource({"partial, 1e5", "binary, 0", "local, 1.1e6", "all, 0"})
    void theModeHoldsWhateverThePolicyPlans(String mode, double localBits) throws IOException {
        TaskRecord task = Run.under(BOTH, with("0,a,1.1e6,\n") + "offloading: " + mode)
                .tasks
                .get(0);
        assertThat(task.outcome()).isEqualTo(TaskResult.Outcome.COMPLETED);
        assertThat(task.localBits()).isCloseTo(localBits, within(0.01));
    }

    /** The first frame takes 0.65 J. The other 0.3 J last for 0.25 s at 1.2 W. */
    @Test
    void anEmptyDeviceStops() {
        Run run = Run.under(BOTH, LINK.replace("overhead: 1", "overhead: 1, battery_j: 0.95"));
        assertThat(run.bits().stream().mapToDouble(bits -> bits).toArray())
                .containsExactly(new double[] {6e6, 0.25 * 1.1e7, 0}, within(1.0));
        assertThat(run.get(Metric.DEVICE_ENERGY)).isCloseTo(0.95, within(1e-8));
    }

    /** Each of the three frames takes 0.65 J. */
    @Test
    void aBatteryThatRunsOutIsWarnedOf() {
        assertThat(warnings(Run.under(BOTH, LINK.replace("overhead: 1", "overhead: 1, battery_j: 1.5"))))
                .anyMatch(warning -> warning.startsWith("the battery runs out for 1 user, first for a at 2 s"));
        assertThat(warnings(Run.under(BOTH, LINK.replace("overhead: 1", "overhead: 1, battery_j: 2"))))
                .noneMatch(warning -> warning.contains("battery"));
    }

    @Test
    void aMinimumThatDeadlinesOverruleIsWarnedOf() throws IOException {
        String tasks = with("0,a,1e6,2.5\n");
        assertThat(warnings(Run.of(tasks, "device.min_bits=1e5", "objective=deadlines")))
                .anyMatch(warning -> warning.contains("min_bits"));
        assertThat(List.of(
                        Run.of(tasks, "objective=deadlines"),
                        Run.of(tasks, "device.min_bits=1e5"),
                        Run.of(LINK, "device.min_bits=1e5", "objective=deadlines")))
                .flatMap(OffloadingTest::warnings)
                .noneMatch(warning -> warning.contains("min_bits"));
    }

    private static List<String> warnings(Run run) {
        return run.statistics.summary().warnings();
    }

    /** The second job arrives at 0.201 s, just before the first would end, and in the midst of a slot. */
    @Test
    void aJobPreemptsFromTheMomentThatItArrives() throws IOException {
        Run run = Run.of(
                with("0,a,2e6,2.9\n0,a,1e4,1\n0,a,1e6,2.9\n"),
                "offloading=all",
                "edge={cpu_hz: 1e12, discipline: edf}");
        assertThat(run.tasks.stream().mapToDouble(TaskRecord::endS).limit(2).toArray())
                .containsExactly(new double[] {0.20101, 0.20201}, within(1e-8));
    }

    @Test
    void admissionKeepsAnOverloadedServerUsefulAndItsLackIsWarnedOf() {
        Path file = Path.of("src/test/resources/edge/server-collapse.yaml");
        Run blind = Run.of(Run.scenario(file, "objective=sum_rate", "duration_s=3", "workload.tasks_per_s=300"));
        Run admitting = Run.of(Run.scenario(
                file, "objective=sum_rate", "duration_s=3", "workload.tasks_per_s=300", "edge.admission=feasible"));
        assertThat(blind.get(Metric.GOODPUT)).isLessThan(3e5);
        assertThat(blind.statistics.summary().warnings())
                .anyMatch(warning -> warning.startsWith("the edge server is overloaded"));
        assertThat(admitting.get(Metric.GOODPUT)).isCloseTo(1e6, withinPercentage(2));
    }

    /** A job of 2 s arrives at 0.1 s, so 0.55 and 0.05 of its bits are left as the first two frames end. */
    @Test
    void theServersLoadIsMeasured() throws IOException {
        Run run = Run.of(with("0,a,1e6,\n"), "offloading=all", "edge={cpu_hz: 5e8, cores: 2}");
        assertThat(run.get(Metric.SERVER_UTILISATION)).isCloseTo(2.0 / 3 / 2, within(1e-8));
        assertThat(run.get(Metric.SERVER_BACKLOG)).isCloseTo(0.6e6 / 3, within(0.1));
        assertThat(run.statistics.summary().warnings()).noneMatch(warning -> warning.contains("server"));
    }

    @ParameterizedTest
    @CsvSource({
        "slow-server.yaml, only to be missed at the server",
        "stretched.yaml, had a deadline shorter than a frame"
    })
    void anObjectiveThatIsBlindToDeadlinesWarns(String file, String words) {
        Path path = Path.of("src/test/resources/edge", file);
        assertThat(Run.of(Run.scenario(path, "duration_s=1", "objective=sum_rate"))
                        .statistics
                        .summary()
                        .warnings())
                .anyMatch(warning -> warning.contains(words));
        assertThat(Run.of(Run.scenario(path, "duration_s=1", "objective=deadlines"))
                        .statistics
                        .summary()
                        .warnings())
                .noneMatch(warning -> warning.contains(words));
    }

    @Test
    void tasksWithoutDeadlinesAreRankedByLatency() throws IOException {
        assertThat(Metric.ranking(Run.scenario(with("0,a,1,\n")))).isEqualTo(Metric.LATENCY_MEAN);
        assertThat(Metric.ranking(Run.scenario(with("0,a,1,\n0,a,1,1\n")))).isEqualTo(Metric.IN_TIME_SHARE);
    }
}
