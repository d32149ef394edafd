package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.cli.source.Shipped;
import slewsim.internal.input.Yaml;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.mobility.Mover;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;

class InitCommandTest {
    @TempDir
    Path folder;

    @Test
    void theStarterHoldsTheDefaults() {
        Path file = folder.resolve("new/mine.yaml");
        Cli.ok("init", file);

        assertThat(YamlWriter.write(read(file).resolved()).replace("1e7", "10000000"))
                .isEqualTo(YamlWriter.write(Scenario.defaults()));
    }

    @Test
    void theStartersSuggestionsWorkWhenUncommented() throws IOException {
        Path file = folder.resolve("mine.yaml");
        Cli.ok("init", file);
        Files.writeString(file, Files.readString(file).replaceAll("(?m)^( *)#(?=[-a-z])", "$1"));
        Files.writeString(folder.resolve("walk.csv"), "time_s,user,x_m,y_m,z_m\n0,w,10,0,20\n9,w,20,0,20\n");

        assertThat(read(file).users()).hasSize(4);
    }

    @Test
    void theStarterPolicyRuns() {
        Path file = folder.resolve("MyIdea.java");
        Cli.ok("init", file);

        assertThat(Cli.ok("run", "--policy", file, "--no-report", "--out", folder.resolve("out"))
                        .out())
                .startsWith("my_idea: 60 frames");
        assertThat(Cli.run("init", folder.resolve("my-idea.java")).err()).contains("named after its class");
    }

    @Test
    void noFileIsReplaced() throws IOException {
        Path mine = Files.writeString(folder.resolve("drones.csv"), "mine");

        assertThat(Cli.run("init", mine).status()).isEqualTo(2);
        assertThat(Cli.run("init", folder.resolve("d.yaml"), "--from", "drone-trace")
                        .err())
                .contains("drones.csv: it exists already");
        assertThat(mine).hasContent("mine");
        assertThat(folder.resolve("d.yaml")).doesNotExist();
    }

    @Test
    void everyScenarioIsListedAndItsCopyStandsAlone() throws IOException {
        List<String> names = new Shipped().names();
        try (Stream<Path> tree = Files.walk(Path.of("scenarios"))) {
            assertThat(tree.filter(file -> file.toString().endsWith(".yaml"))).hasSameSizeAs(names);
        }
        assertThat(Cli.ok("init", "--list").out()).contains(names);
        for (String name : names) {
            Path copy = folder.resolve(name.replace('/', '-') + ".yaml");
            Cli.ok("init", copy, "--from", name);
            assertThat(ids(read(copy))).isEqualTo(ids(read(Path.of("scenarios", name + ".yaml"))));
        }
    }

    @Test
    void unpackingBringsTheTraceAndMendsAChangedOne() throws IOException {
        Path scenario = new Shipped().unpack("drone-trace", folder);
        Path trace = scenario.resolveSibling("../traces/drones.csv");
        Files.writeString(trace, "changed");

        assertThat(new Shipped().unpack("drone-trace", folder)).isEqualTo(scenario);
        assertThat(trace).hasSameBinaryContentAs(Path.of("traces/drones.csv"));
    }

    @Test
    void aShippedScenarioNeverStandsInForAMissingFile() {
        Cli done = Cli.run("run", "walkers.yaml");

        assertThat(done.status()).isEqualTo(2);
        assertThat(done.err()).contains("walkers.yaml: no such file; for the shipped scenario, write just 'walkers'");
    }

    private static Scenario read(Path file) {
        return new ScenarioReader(new MotionKeys()).read(Yaml.read(file));
    }

    private static List<String> ids(Scenario scenario) {
        return scenario.movers(0).stream().map(Mover::id).toList();
    }
}
