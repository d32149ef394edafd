package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Summary;

/** The warnings about a policy that serves badly, each beside a like run that deserves none. */
class RunWarningsTest {
    private static final String TWO_USERS = """
            duration_s: 12
            array: {columns: 1, rows: 1, max_zenith_deg: 90}
            radio: {fading: none, reference_gain_db: -60}
            device: {mean_power_w: 0.1, max_power_w: 0.2, max_cpu_hz: 0}
            users: [{id: east, position_m: [30, 0, 20]}, {id: west, position_m: [-30, 0, 20]}]
            objective: proportional_fair
            """;
    private static final String AT_EAST = "policy={name: fixed, boresights: [[0, 56]]}";

    @TempDir
    Path folder;

    @Test
    void turningIsWarnedOfOnlyIfItBuysLittle() throws IOException {
        String warning = "standing still may do better";
        assertThat(run("policy=dynamic", "actuator={speed_deg_s: 150, while_moving: mute}")
                        .warnings())
                .anyMatch(w -> w.contains(warning));

        Summary fast = run(
                "policy={name: staggered, predict: true}",
                "objective=sum_rate",
                "device.mean_power_w=0.01",
                "array={columns: 2, rows: 2, directivity: 8}",
                "actuator={speed_deg_s: 300, while_moving: receive}",
                "users=[{count: 12, mobility: {model: random_waypoint, speed_m_s: 30}}]");
        assertThat(fast.get(Metric.TURNING_SHARE)).isGreaterThan(0.5);
        assertThat(fast.warnings()).noneMatch(w -> w.contains(warning));

        Summary tracking = run(
                "policy=dynamic",
                "actuator={speed_deg_s: 3, while_moving: receive}",
                "users=[{waypoints: [[0, 0, 0, 30], [12, 30, 0, 30]]}]");
        assertThat(tracking.get(Metric.TURNING_SHARE)).isGreaterThan(0.8);
        assertThat(tracking.warnings()).noneMatch(w -> w.contains(warning));
    }

    @Test
    void aRunThatDeliversNothingSaysSoUnlessNothingWasAsked() throws IOException {
        String below = "users=[{position_m: [0, 0, -30]}]";
        assertThat(run(below).warnings()).anyMatch(w -> w.startsWith("the run delivers nothing"));
        assertThat(run(below, "device.max_cpu_hz=1e9").warnings()).anyMatch(w -> w.startsWith("the links deliver no"));
        assertThat(run("workload={model: poisson, tasks_per_s: 0}").warnings()).noneMatch(w -> w.contains("deliver"));
    }

    @Test
    void withTasksTurningIsNotMeasuredAgainstTheIdeal() throws IOException {
        assertThat(run("policy=dynamic", "actuator.speed_deg_s=50", "workload={model: periodic, task_bits: 1e9}")
                        .warnings())
                .anyMatch(w -> w.contains("of the time turning, while the links deliver"))
                .noneMatch(w -> w.contains("ideal"));
    }

    @Test
    void hopelessTasksAreBlamedOnTheirDeadlines() throws IOException {
        String hopeless = "workload={model: periodic, offset_s: 0, task_bits: 1e12, deadline_s: 2}";
        assertThat(run(hopeless, "objective=deadlines").warnings())
                .anyMatch(w -> w.contains("gives up a task that cannot be finished in time"));
        assertThat(run(hopeless, "objective=deadlines", "offloading=local", "device.max_cpu_hz=1e9")
                        .warnings())
                .anyMatch(w -> w.contains("gives up a task that cannot be finished in time"))
                .noneMatch(w -> w.contains("antennas"));
    }

    @Test
    void theAntennasAreNotBlamedWhereNothingMayBeSent() throws IOException {
        assertThat(run("offloading=local").warnings())
                .singleElement()
                .asString()
                .contains("have a CPU");
        assertThat(run("offloading=local", "device.max_cpu_hz=1e9").warnings()).isEmpty();
    }

    @Test
    void underDeadlinesOneUserMayTakeAllTheAirTime() throws IOException {
        Summary summary = run(
                "objective=deadlines",
                "policy=ideal",
                "workload={model: periodic, offset_s: 0, task_bits: 1e4, deadline_s: 2}",
                "users.1.device={max_cpu_hz: 1e9}");

        assertThat(summary.get(Metric.TOP_AIR_SHARE)).isEqualTo(1);
        assertThat(summary.warnings()).noneMatch(w -> w.contains("proportional_fair"));
    }

    @Test
    void aUserWithoutTasksIsNotPrintedAsUnfairlyServed() throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), TWO_USERS);
        Cli done = Cli.ok(
                "run",
                file,
                "--out=" + folder.resolve("out"),
                "--no-report",
                "--set=workload={model: periodic, task_bits: 100}",
                "--set=users.1.workload={model: poisson, tasks_per_s: 0}");

        assertThat(done.out()).containsPattern("fairness +n/a with tasks").doesNotContain("Jain", "geometric mean");
    }

    @Test
    void aStarvedUserIsNamedUnderAFairObjective() throws IOException {
        assertThat(run(AT_EAST).warnings())
                .anyMatch(w -> w.contains("west gets no bits"))
                .anyMatch(w -> w.contains("makes geometric_mean_rate_bps 0"));
        assertThat(run(AT_EAST, "objective=sum_rate").warnings()).noneMatch(w -> w.contains("west"));
        assertThat(run("policy=ideal").warnings()).isEmpty();
    }

    @Test
    void aUserWhoAsksForLittleIsNotStarved() throws IOException {
        Summary light = run("policy=ideal", "users.1.workload={model: periodic, tasks_per_s: 2, task_bits: 100}");

        assertThat(light.get(Metric.WORST_USER_RATE)).isLessThan(1e-3 * light.get(Metric.MEAN_RATE));
        assertThat(light.warnings()).noneMatch(w -> w.contains("west"));
    }

    @Test
    void idleMotorsAreWarnedOfUnlessThePolicyNeedsThem() throws IOException {
        String power = "actuator.idle_power_w=1";
        assertThat(run("policy=fan", power).warnings()).anyMatch(w -> w.contains("are billed"));
        assertThat(run("policy=fan", power, "actuator.mount=none").warnings()).noneMatch(w -> w.contains("billed"));
        for (String policy : new String[] {"static", "ideal"}) {
            assertThat(run("policy=" + policy, power, "warmup_s=5", "users.1=null")
                            .warnings())
                    .noneMatch(w -> w.contains("billed"));
        }
    }

    private Summary run(String... settings) throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), TWO_USERS);
        Cli.ok(Stream.concat(
                        Stream.of("run", file, "--out", folder.resolve("out"), "--force", "--no-report"),
                        Stream.of(settings).map(setting -> "--set=" + setting))
                .toArray());
        return Summary.read(folder.resolve("out/summary.json"));
    }
}
