package slewsim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
    @ValueSource(ints = {60, 360, 2000})
    void forWalkersStaticBeatsFixedAndThePapersSearch(int speedDegS) {
        for (int seed = 1; seed <= 3; seed++) {
            String[] common = {"seed=" + seed, "actuator.speed_deg_s=" + speedDegS};
            assertThat(walkers("static", common))
                    .isGreaterThan(walkers("fixed", common))
                    .isGreaterThan(walkers("{name: static, search: paper}", common));
        }
    }

    private static double walkers(String policy, String[] common) {
        return Run.of(Run.scenario(Path.of("scenarios/walkers.yaml"), common[0], common[1], "policy=" + policy))
                .get(Metric.MEAN_RATE);
    }
}
