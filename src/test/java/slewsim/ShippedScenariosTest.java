package slewsim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.Run;
import slewsim.internal.sim.record.FrameRecord;

class ShippedScenariosTest {
    static List<Path> shipped() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("scenarios"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void eachIsCommentedAndServesItsUsers(Path file) throws IOException {
        assertThat(Files.readString(file)).startsWith("# ");
        Run run = Run.of(Run.scenario(file));
        double bits = run.frames.stream().mapToDouble(FrameRecord::bits).sum();
        assertThat(bits
                        / run.frames.stream()
                                .mapToDouble(FrameRecord::idealBits)
                                .sum())
                .isBetween(0.3, 1.01);
        assertThat(run.get(Metric.OUT_OF_REACH_SHARE)).isLessThan(0.5);
    }

    @Test
    void thePapersScenarioIsTheDefaults() {
        assertThat(YamlWriter.write(
                                Run.scenario(Path.of("scenarios/paper.yaml")).resolved())
                        .replace("1e7", "10000000"))
                .isEqualTo(YamlWriter.write(Scenario.defaults()));
    }

    @Test
    void sahoSwitchesAsTheDronesPartAndGather() {
        List<String> modes = Run.of(Run.scenario(Path.of("scenarios/switching.yaml"))).frames.stream()
                .map(frame -> frame.plan().mode())
                .toList();
        assertThat(Stream.of(5, 35, 65, 95, 119).map(modes::get))
                .containsExactly("dynamic", "static", "dynamic", "static", "dynamic");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pedestrians", "junction", "drones", "iot-crowd"})
    void theRealisticOnesArePlausibleAndTellPoliciesApart(String name) {
        Path file = Path.of("scenarios", name + ".yaml");
        double worse = 0;
        for (String policy : List.of("fixed", "static", "ideal")) {
            Run run = Run.of(Run.scenario(file, "policy=" + policy, "duration_s=30"));
            assertThat(run.get(Metric.MEAN_RATE)).as(policy).isGreaterThan(1.005 * worse);
            worse = run.get(Metric.MEAN_RATE);
            if (!policy.equals("fixed")) {
                assertThat(run.statistics.summary().warnings()).isEmpty();
                assertThat(run.get(Metric.USERS_SERVED)).isGreaterThan(2);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"60, receive", "60, mute", "360, receive", "2000, mute"})
    void forWalkersStaticBeatsFixedAndThePapersSearch(int speedDegS, String whileMoving) {
        String motors = "actuator={speed_deg_s: " + speedDegS + ", while_moving: " + whileMoving + "}";

        assertThat(walkers("static", motors))
                .isGreaterThan(walkers("fixed", motors))
                .isGreaterThan(walkers("{name: static, search: paper}", motors));
    }

    /** The mean over eight worlds, since the searches differ by less than they do from one world to the next. */
    private static double walkers(String policy, String motors) {
        return IntStream.rangeClosed(1, 8)
                .mapToObj(seed ->
                        Run.scenario(Path.of("scenarios/walkers.yaml"), "seed=" + seed, motors, "policy=" + policy))
                .mapToDouble(scenario -> Run.of(scenario).get(Metric.MEAN_RATE))
                .average()
                .orElseThrow();
    }
}
