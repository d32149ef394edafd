package slewsim.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.sim.Run;
import slewsim.policy.Objective;

class DeadlineDefaultsTest {
    private static final String TASKS = """
            duration_s: 5
            policy: fixed
            device: {max_power_w: 0.2, max_cpu_hz: 2e9}
            edge: {cpu_hz: 1e10}
            workload: {model: poisson, tasks_per_s: 2, task_bits: 1e6, deadline_s: 1}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seed=1                                       | DEADLINES | 0.1    | 1
            workload.deadline_s=[0.3,5]                  | DEADLINES | 0.02   | 0.2
            workload.deadline_s=1e-6                     | DEADLINES | 0.0001 | 0.001
            workload.deadline_s=100                      | DEADLINES | 1      | 10
            workload.deadline_s=.inf                     | SUM_RATE  | 1      | 10
            users=[{}, {workload: {deadline_s: 0.05}}]   | DEADLINES | 0.005  | 0.05
            users=[{workload: full_buffer}]              | SUM_RATE  | 1      | 10
            objective=sum_rate                           | SUM_RATE  | 0.1    | 1
            objective.then=latency                       | DEADLINES | 0.1    | 1
            frame_s=0.5                                  | DEADLINES | 0.5    | 10
            device.mean_power_w=2                        | DEADLINES | 0.1    | 0.2
            device.energy_j=3                            | DEADLINES | 1      | 3
            users=[{device: {min_bits: 1e5}}]            | DEADLINES | 1      | 10
            """)
    void theyFollowTheShortestDeadlineAndAreSaved(String setting, Objective objective, double frameS, double energyJ) {
        Scenario written = Run.scenario(TASKS, setting);
        Scenario saved = new ScenarioReader(new MotionKeys()).read(written.resolved());
        assertThat(List.of(written, saved)).allSatisfy(scenario -> {
            assertThat(scenario.objective().kind()).isEqualTo(objective);
            assertThat(scenario.frameS()).isEqualTo(frameS);
            assertThat(scenario.population().device().energyJ()).isCloseTo(energyJ, within(1e-12));
        });
    }

    @Test
    void aTableOfTasksCountsToo(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("tasks.csv"), "time_s,user,bits,deadline_s\n0,a,1e3,4\n1,a,1e3,0.25\n2,a,1e3,\n");
        Scenario scenario =
                Run.scenario("users: [{id: a, position_m: [0, 0, 9]}]", "workload={model: csv, file: '" + table + "'}");
        assertThat(scenario.objective().kind()).isEqualTo(Objective.DEADLINES);
        assertThat(scenario.frameS()).isEqualTo(0.02);
    }

    /** A CPU alone does a task in half of its time. */
    @Test
    void easyTasksAreInTime() {
        assertThat(Run.of(TASKS).get(Metric.IN_TIME_SHARE)).isGreaterThan(0.97);
    }

    @Test
    void aServerWithIdleTimeIsNotBlamedForLongFrames() {
        Run run = Run.of(TASKS, "frame_s=1", "objective=sum_rate", "duration_s=20");
        assertThat(run.get(Metric.SERVER_UTILISATION)).isLessThan(0.8);
        assertThat(run.statistics.summary().warnings())
                .anyMatch(warning -> warning.contains("too near their deadlines") && warning.contains("frame_s"))
                .noneMatch(warning -> warning.contains("overloaded"));
    }
}
