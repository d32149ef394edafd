package slewsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.cli.Cli;
import slewsim.internal.policies.BuiltIn;
import slewsim.model.InputException;
import slewsim.policy.Option;
import slewsim.policy.Plan;
import slewsim.policy.PolicyProvider;
import slewsim.policy.Search;

class SlewScenarioTest {
    private static final Path WALKERS = Path.of("scenarios/walkers.yaml");

    private final SlewScenario walkers =
            SlewScenario.fromFile(WALKERS).set("duration_s", 12).build();

    @Test
    void givesTheCommandLinesFilesAndTellsWhatTheyHold(@TempDir Path folder) throws IOException {
        Cli.ok("run", WALKERS, "--set", "duration_s=12", "--no-report", "--out", folder.resolve("cli"));
        Heard heard = new Heard();
        RunResult result = walkers.runInto(folder.resolve("library"), heard);

        for (String file : List.of("frames.csv", "users.csv", "summary.json", "scenario.yaml")) {
            assertThat(folder.resolve("library").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("cli").resolve(file));
        }
        List<UserResult> users = heard.userRows().stream().flatMap(List::stream).toList();
        Map<String, Function<UserResult, Double>> columns = Map.of(
                "bits",
                UserResult::bits,
                "local_bits",
                UserResult::localBits,
                "slot_s",
                UserResult::slotS,
                "power_w",
                UserResult::powerW,
                "cpu_hz",
                UserResult::cpuHz,
                "energy_j",
                UserResult::energyJ);
        for (var column : columns.entrySet()) {
            assertThat(users.stream().map(column.getValue()))
                    .isEqualTo(column(folder.resolve("cli/users.csv"), column.getKey()));
        }
        assertThat(heard.frames.stream().map(FrameResult::plannedBits))
                .isEqualTo(column(folder.resolve("cli/frames.csv"), "planned_bits"));
        assertThat(result.frames()).isEqualTo(7);
        assertThat(result.meanRateBps())
                .isCloseTo(
                        heard.frames.stream()
                                .skip(5)
                                .mapToDouble(FrameResult::rateBps)
                                .average()
                                .orElseThrow(),
                        withinPercentage(1e-10));
        assertThatThrownBy(() -> walkers.runInto(folder.resolve("cli"))).isInstanceOf(InputException.class);
    }

    @Test
    void steppingGivesTheFramesOfARun() {
        Heard whole = new Heard();
        RunResult expected = walkers.run(whole);
        Heard heard = new Heard();
        SteppedRun run = walkers.stepped(heard);

        for (FrameResult frame : whole.frames) {
            assertThat(heard.frames).hasSize((int) frame.frame());
            assertThat(run.hasNext()).isTrue();
            assertThat(run.step().users()).isEqualTo(frame.users());
        }
        assertThat(run.hasNext()).isFalse();
        assertThatThrownBy(run::step).isInstanceOf(NoSuchElementException.class);
        assertThat(run.finish().metrics()).isEqualTo(expected.metrics());
    }

    @Test
    void aSteppedRunCanFinishEarly() {
        SteppedRun run = walkers.stepped();
        IntStream.range(0, 8).forEach(frame -> run.step());

        assertThat(run.finish().metrics())
                .isEqualTo(
                        walkers.toBuilder().set("duration_s", 8).build().run().metrics());
        assertThat(run.hasNext()).isFalse();
        assertThat(walkers.stepped().finish().meanRateBps()).isNaN();
    }

    @Test
    void aListenerCannotStepItsOwnRun() {
        List<SteppedRun> run = new ArrayList<>();
        run.add(walkers.stepped(new RunListener() {
            @Override
            public void frameEnded(FrameResult frame) {
                run.get(0).step();
            }
        }));

        assertThatThrownBy(run.get(0)::step).hasMessageContaining("from a listener");
    }

    @Test
    void runsOnManyThreadsAtOnce() {
        Set<Map<String, Double>> results = IntStream.range(0, 4)
                .parallel()
                .mapToObj(n -> walkers.run().metrics())
                .collect(Collectors.toSet());

        assertThat(results).containsExactly(walkers.run().metrics());
    }

    @Test
    void javaValuesMeanWhatTheirYamlDoes() {
        SlewScenario built = SlewScenario.builder()
                .set("seed", 123_456_789_012_345_678L)
                .set("frame_s", 0.1)
                .set("actuator.speed_deg_s", Double.POSITIVE_INFINITY)
                .set("station.position_m", new double[] {1, 2, 3})
                .policy("static")
                .set("policy.search", Search.PAPER)
                .set("users", List.of(Map.of("id", "null", "position_m", new Vector3D(4, 5, 6))))
                .set("warmup_s", 1)
                .remove("warmup_s")
                .build();
        SlewScenario written = SlewScenario.fromYaml("""
                {seed: 123456789012345678, frame_s: 0.1, actuator: {speed_deg_s: .inf}, station: {position_m: [1, 2, 3]},
                 policy: {name: 'static', search: paper}, users: [{id: 'null', position_m: [4, 5, 6]}]}""").build();

        assertThat(built.toYaml()).isEqualTo(written.toYaml());
    }

    @Test
    void aScenarioIsNotChangedThroughItsBuilder() {
        ScenarioBuilder builder = SlewScenario.builder().set("seed", 5);
        SlewScenario first = builder.build();
        builder.set("seed", 6);
        first.toBuilder().set("seed", 7);

        assertThat(first.toBuilder().build().toYaml()).contains("seed: 5");
    }

    @Test
    void badValuesNameTheirKey() {
        assertThatThrownBy(() -> SlewScenario.builder().set("actuator.speed", 1).build())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("set(actuator.speed)", "speed_deg_s");
        assertThatThrownBy(
                        () -> SlewScenario.builder().set("frame_s", Double.NaN).build())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("frame_s");
        assertThatThrownBy(() -> SlewScenario.builder().set("seed", new Object()))
                .hasMessageContaining("cannot hold");
        assertThatThrownBy(() -> SlewScenario.builder().policy("sahoo").build())
                .hasMessageContaining("did you mean 'saho'");
        assertThatThrownBy(() -> SlewScenario.builder().policy("Static", () -> seen -> null))
                .hasMessageContaining("built-in");
    }

    @Test
    void metricsAreNamedAsInTheFiles() {
        RunResult result = walkers.run();

        assertThat(result.metric("mean_rate_bps")).isEqualTo(result.meanRateBps());
        assertThat(result.metric("latency_p95_s")).isNaN();
        assertThatThrownBy(() -> result.metric("jain")).hasMessageContaining("did you mean 'jain_index'");
    }

    @Test
    void aProviderGetsItsOptionsFromTheScenario() {
        Option<Double> hz = Option.number("hz", 1e6, 0, 1e9, "every user's CPU speed");
        PolicyProvider local = new BuiltIn("local", "", BuiltIn.Motors.NONE, List.of(hz), options -> seen -> {
            Plan.Builder plan = Plan.builder("local");
            seen.users().forEach(user -> plan.cpu(user.id(), options.get(hz)));
            return plan.build();
        });

        RunResult result = SlewScenario.fromYaml("policy: {name: local, hz: 5e8}")
                .policy(local)
                .build()
                .run();

        // Four users, at 1000 cycles a bit.
        assertThat(result.meanRateBps()).isEqualTo(4 * 5e8 / 1000);
    }

    private static List<Double> column(Path table, String name) throws IOException {
        List<String> lines = Files.readAllLines(table);
        int index = List.of(lines.get(0).split(",", -1)).indexOf(name);
        return lines.stream()
                .skip(1)
                .map(line -> Double.valueOf(line.split(",", -1)[index]))
                .toList();
    }
}
