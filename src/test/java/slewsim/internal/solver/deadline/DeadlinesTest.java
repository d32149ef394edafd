package slewsim.internal.solver.deadline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import slewsim.TaskResult;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.sim.Run;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.policy.PolicyProvider;

/** Whole runs under {@code objective: deadlines}. */
class DeadlinesTest {
    private static final Path CASES = Path.of("src/test/resources/edge");

    /** A task of 10⁷ cycles every 100 ms, due in 20 ms. */
    private static final String ONE_PHONE = """
            policy: fixed
            objective: deadlines
            duration_s: 1
            frame_s: 0.005
            array: {columns: 1, rows: 1}
            radio: {fading: none, bandwidth_hz: 1e6, max_efficiency_bps_hz: 1}
            device: {overhead: 1, max_cpu_hz: 2e9}
            workload: {model: periodic, tasks_per_s: 10, offset_s: 0, task_bits: 1e4, deadline_s: 0.02}
            users: [{id: a, position_m: [0, 0, 20]}]
            """;

    private static Run shared(String file, String... settings) {
        return Run.of(Run.scenario(
                CASES.resolve(file),
                Stream.concat(Stream.of("objective=deadlines"), Stream.of(settings))
                        .toArray(String[]::new)));
    }

    /** Without those that may point away from everybody. */
    static Stream<String> policies() {
        return BuiltIn.ALL.stream()
                .map(PolicyProvider::name)
                .filter(name -> !Set.of("fan", "random").contains(name));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/edge/expected.csv", numLinesToSkip = 1)
    void missesNoMoreThanIsKnownToBePossible(String file, int replications, double mostMissed, String why) {
        double dropped = 0;
        double completed = 0;
        for (int replication = 0; replication < replications; replication++) {
            Run run = shared(file, "replication=" + replication);
            dropped += run.get(Metric.TASKS_DROPPED);
            completed += run.get(Metric.TASKS_COMPLETED);
        }
        assertThat(dropped / (dropped + completed)).as(why).isLessThanOrEqualTo(mostMissed);
    }

    @ParameterizedTest
    @MethodSource("policies")
    void noPolicyStarvesTheUrgentUser(String policy) {
        for (String file : List.of("tight-deadline.yaml", "slow-server.yaml", "crumb.yaml", "stretched.yaml")) {
            assertThat(shared(file, "policy=" + policy, "duration_s=0.4").get(Metric.DEADLINE_MISS_SHARE))
                    .as(file)
                    .isZero();
        }
    }

    private static Run phones(String... settings) {
        return Run.of(Run.scenario(
                Path.of("scenarios/phones.yaml"),
                Stream.concat(Stream.of("duration_s=3", "warmup_s=0"), Stream.of(settings))
                        .toArray(String[]::new)));
    }

    /** A turn between two phones takes several frames, during which the antennas are mute. */
    @ParameterizedTest
    @CsvSource({"dynamic, 20", "dynamic, 45", "guarded, 45"})
    void slowTurnsAreNoWorseThanNoRadio(String policy, int tasksPerS) {
        String load = "workload.tasks_per_s=" + tasksPerS;
        assertThat(phones(load, "policy=" + policy).get(Metric.TASKS_DROPPED))
                .isLessThanOrEqualTo(
                        phones(load, "policy=fixed", "offloading=local").get(Metric.TASKS_DROPPED));
    }

    /** Some phones are far outside the fixed beams. A sliver is 800 bits, and a CPU does 60 kbit before any deadline. */
    @Test
    void spareAirTimeIsNotSpentOnSlivers() {
        Run run = phones("policy=fixed", "workload.tasks_per_s=45");
        assertThat(run.slots).isNotEmpty();
        assertThat(run.slots.stream().filter(slot -> slot.plannedBits() < 799))
                .as("only a phone whose CPU may be late sends one")
                .allMatch(slot -> run.frames.get((int) slot.frame()).users().stream()
                        .anyMatch(user -> user.id().equals(slot.user()) && user.backlogBits() > 6e4));
    }

    /** The least energy for c cycles in d seconds is r c³ / d². */
    @Test
    void aCpuRunsJustAsFastAsTheDeadlineNeeds() {
        Run run = Run.of(ONE_PHONE, "offloading=local");
        assertThat(run.get(Metric.TASKS_COMPLETED)).isEqualTo(10);
        assertThat(run.get(Metric.DEVICE_ENERGY)).isCloseTo(10 * 1e-28 * 1e21 / (0.02 * 0.02), withinPercentage(0.001));
    }

    /** The CPU does 2 Mbit/s and the radio 1 Mbit/s. */
    @Test
    void thenLatencyUsesBothAtFullSpeed() {
        Run run = Run.of(ONE_PHONE, "objective={name: deadlines, then: latency}");
        assertThat(run.get(Metric.LATENCY_MEAN)).isCloseTo(1e4 / 3e6, withinPercentage(0.1));
    }

    /** A bit by radio costs e = 0.01 W / 1 Mbit/s, so the CPU runs at √(e / (3 r C)) and the radio takes the rest. */
    @Test
    void aTaskIsDividedWhereABitCostsTheSameInBothPlaces() {
        Run run = Run.of(ONE_PHONE, "device.circuit_power_w=0.01");
        double localBits = 0.02 * Math.sqrt(1e-8 / 3e-25) / 1000;
        assertThat(run.tasks)
                .hasSize(10)
                .allSatisfy(task -> assertThat(task.localBits()).isCloseTo(localBits, withinPercentage(0.1)));
    }

    @Test
    void aHopelessTaskGetsNothing() {
        Run run = Run.of(ONE_PHONE, "workload.task_bits=6.1e4");
        assertThat(run.get(Metric.DEADLINE_MISSES)).isEqualTo(10);
        assertThat(run.get(Metric.DEVICE_ENERGY)).isZero();
        assertThat(Run.of(ONE_PHONE, "workload.task_bits=5.9e4").get(Metric.TASKS_COMPLETED))
                .isEqualTo(10);
    }

    /**
     * Six slots of 5 ms carry the task, and a core needs 20 ms for each. Four cores start each job as it arrives, and
     * end after 30 + 20 ms. Two cores each do three jobs, and end after 10 + 60 ms.
     */
    @ParameterizedTest
    @CsvSource({"4, 0.051, 10", "4, 0.049, 0", "2, 0.071, 10", "2, 0.069, 0", "1, 0.099, 0"})
    void theJobsOfOneTaskMayTakeSeveralCores(int cores, double deadlineS, int completed) {
        Run run = Run.of(
                ONE_PHONE,
                "offloading=all",
                "edge={cpu_hz: 2.5e8, cores: " + cores + "}",
                "workload.task_bits=3e4",
                "workload.deadline_s=" + deadlineS);
        assertThat(run.get(Metric.TASKS_COMPLETED)).isEqualTo(completed);
        assertThat(run.slots.isEmpty()).as("given up").isEqualTo(completed == 0);
    }

    /** In 20 ms the CPU does 40 kbit, and the radio 20 kbit. */
    @ParameterizedTest
    @CsvSource({"local, 4e4", "binary, 4e4", "all, 2e4", "partial, 6e4"})
    void aTaskThatFitsExactlyIsFinished(String mode, double bits) {
        assertThat(Run.of(ONE_PHONE, "offloading=" + mode, "workload.task_bits=" + bits)
                        .get(Metric.TASKS_COMPLETED))
                .isEqualTo(10);
        assertThat(Run.of(ONE_PHONE, "offloading=" + mode, "workload.task_bits=" + (bits + 1))
                        .get(Metric.DEVICE_ENERGY))
                .isZero();
    }

    /** At the same cost of a bit in both places, 1% of each task would be sent. */
    @Test
    void aSliverIsNotSent() {
        Run run = Run.of(ONE_PHONE, "device.circuit_power_w=" + 3e-25 * 4.95e8 * 4.95e8 * 1e6);
        assertThat(run.get(Metric.TASKS_COMPLETED)).isEqualTo(10);
        assertThat(run.slots).isEmpty();
    }

    /** A frame of this link carries 100 bits. The CPU alone needs 50 ms for each task, and has 100 ms. */
    @Test
    void aLinkThatCarriesOnlySliversIsUsedOnlyIfADeadlineNeedsIt() {
        String[] weak = {
            "objective={name: deadlines, then: latency}",
            "radio.bandwidth_hz=4e4",
            "radio.max_efficiency_bps_hz=0.5",
            "device.mean_power_w=0.9",
            "device.circuit_power_w=1",
            "workload.task_bits=1e5",
        };
        Run easy = Run.of(ONE_PHONE.replace("deadline_s: 0.02", "deadline_s: 0.1"), weak);
        assertThat(easy.get(Metric.TASKS_COMPLETED)).isEqualTo(10);
        assertThat(easy.slots).isEmpty();

        Run tight = Run.of(ONE_PHONE.replace("deadline_s: 0.02", "deadline_s: 0.04998"), weak);
        assertThat(tight.get(Metric.TASKS_COMPLETED)).isEqualTo(10);
    }

    @Test
    void tasksWithoutDeadlinesAreFinishedSoonest() {
        Run run = Run.of(ONE_PHONE, "workload.deadline_s=.inf");
        assertThat(run.get(Metric.LATENCY_MEAN)).isCloseTo(1e4 / 3e6, withinPercentage(0.1));
    }

    @Test
    void aFullBufferGetsWhatTheTasksLeaveOfTheServer() {
        Run run = Run.of(
                ONE_PHONE,
                "offloading=all",
                "edge.cpu_hz=8e8",
                "workload.deadline_s=0.03",
                "users=[{id: hog, position_m: [0, 0, 20], workload: full_buffer}, {id: a, position_m: [0, 0, 20]}]");
        assertThat(run.get(Metric.TASKS_COMPLETED)).isEqualTo(10);
        assertThat(run.get(Metric.SERVER_UTILISATION)).isGreaterThan(0.4);
    }

    @ParameterizedTest
    @CsvSource({
        "deadlines, partial, edf, 1, all",
        "deadlines, binary, shared, 2, feasible",
        "deadlines, all, fcfs, 2, all",
        "sum_rate, binary, edf, 2, feasible",
        "sum_rate, partial, shared, 1, feasible",
        "proportional_fair, local, fcfs, 1, all"
    })
    void everyBitAndJouleIsAccountedFor(String objective, String mode, String discipline, int cores, String admission) {
        for (String policy : List.of("fixed", "saho", "guarded")) {
            Run run = shared(
                    "ar.yaml",
                    "duration_s=1",
                    "policy=" + policy,
                    "objective=" + objective,
                    "offloading=" + mode,
                    "device.battery_j=0.1",
                    "edge={cpu_hz: 1e9, cores: " + cores + ", discipline: " + discipline + ", admission: " + admission
                            + "}");
            assertThat(run.get(Metric.TASKS_COMPLETED)).isPositive();
            assertThat(run.tasks)
                    .hasSize((int) run.get(Metric.TASKS_ARRIVED))
                    .allSatisfy(task -> assertKeepsTo(mode, task));
            assertThat(run.tasks.stream()
                            .mapToDouble(task -> task.localBits() + task.offloadedBits())
                            .sum())
                    .isCloseTo(
                            run.frames.stream().mapToDouble(FrameRecord::bits).sum(), withinPercentage(1e-6));
            List<UserRecord> rows =
                    run.frames.stream().flatMap(frame -> frame.users().stream()).toList();
            assertThat(rows).allMatch(row -> row.energyJ() <= 0.5 * 0.005 * (1 + 1e-9));
            assertThat(rows.stream()
                            .collect(Collectors.groupingBy(
                                    UserRecord::id, Collectors.summingDouble(UserRecord::energyJ)))
                            .values())
                    .allMatch(joules -> joules <= 0.1 * (1 + 1e-6));
        }
    }

    private static void assertKeepsTo(String mode, TaskRecord task) {
        assertThat(task.serverBits()).isLessThanOrEqualTo(task.offloadedBits() + 1e-6);
        assertThat(task.localBits() + task.offloadedBits()).isLessThanOrEqualTo(task.bits() + 1e-6);
        if (task.outcome() == TaskResult.Outcome.COMPLETED) {
            assertThat(task.localBits() + task.serverBits()).isCloseTo(task.bits(), within(1e-6));
            assertThat(task.latencyS()).isBetween(0.0, task.deadlineS() + 1e-9);
        }
        double forbiddenBits = switch (mode) {
            case "binary" -> Math.min(task.localBits(), task.offloadedBits());
            case "local" -> task.offloadedBits();
            case "all" -> task.localBits();
            default -> 0;
        };
        assertThat(forbiddenBits).isZero();
    }

    /** Without a margin, the one task that has no time to spare would have the server to itself in every frame. */
    @Test
    void aCrowdKeepsASharingServerAsBusyAsOneThatServesInTurn() {
        String[] crowd = {
            "policy=fixed",
            "duration_s=0.6",
            "users.0.count=60",
            "workload.tasks_per_s=45",
            "array.directivity=1",
            "radio.bandwidth_hz=1.5e8",
            "edge.cpu_hz=1.2e10",
            "edge.discipline=fcfs"
        };
        Run inTurn = phones(crowd);
        crowd[crowd.length - 1] = "edge.discipline=shared";
        Run sharing = phones(crowd);

        assertThat(sharing.get(Metric.SERVER_UTILISATION)).isGreaterThan(0.9 * inTurn.get(Metric.SERVER_UTILISATION));
        assertThat(sharing.get(Metric.IN_TIME_SHARE)).isGreaterThan(0.9 * inTurn.get(Metric.IN_TIME_SHARE));
    }
}
