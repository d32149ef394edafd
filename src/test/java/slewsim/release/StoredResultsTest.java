package slewsim.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;
import slewsim.internal.cli.Cli;
import slewsim.internal.results.Rows;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.study.Comparison;
import slewsim.internal.study.run.RunOutcome;

/**
 * Folders as the releases wrote them; never write them again. {@code run}, {@code study} and {@code unfinished-study}
 * are the first build's, and the others the second's. The network and the arms involve no chance and no heuristic, and
 * rest on every default that has changed since.
 */
class StoredResultsTest {
    private static final Path STORED = Path.of("src/test/resources/stored/format-1");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"run, rate", "tasks-run, latency", "network-run, rate", "study, curves", "arms-study, curves"})
    void theyAreDrawnAndStayAsTheyAre(String name, String figure) throws IOException {
        Cli.ok("report", copy(name));

        assertThat(folder.resolve("report.html")).isNotEmptyFile();
        assertThat(folder.resolve(figure + ".png")).isNotEmptyFile();
        for (Path file : files(name)) {
            if (!file.endsWith("slewsim-files.json")) {
                assertThat(folder.resolve(file.getFileName())).hasSameBinaryContentAs(file);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "tasks-run", "network-run"})
    void aRunOpensWithEveryValue(String name) throws IOException {
        Path file = STORED.resolve(name).resolve("summary.json");
        Map<String, Double> read = new HashMap<>();
        Summary.read(file)
                .values()
                .forEach((metric, value) -> read.put(
                        metric.ofTasks() ? "tasks." + metric.key().replace("tasks_", "") : metric.key(), value));

        Map<String, String> stored = leaves(file);
        stored.keySet().removeIf(key -> key.matches("format|slewsim|policy|frames|warmup_frames|warnings.*"));
        assertThat(read).containsOnlyKeys(stored.keySet());
        stored.forEach((key, text) -> assertThat(read.get(key)).as(key).isEqualTo(number(text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"study", "arms-study"})
    void aStudyOpensWithEveryValue(String name) {
        List<RunOutcome> read = Comparison.read(STORED.resolve(name)).runs();
        List<Map<String, String>> stored = Rows.of(STORED.resolve(name).resolve("runs.csv"));

        assertThat(read).hasSameSizeAs(stored);
        for (int i = 0; i < read.size(); i++) {
            Map<String, String> row = stored.get(i);
            int labels = 3; // The varied key, the policy and the replication.
            assertThat(read.get(i).values())
                    .hasSize(row.size() - labels)
                    .allSatisfy((metric, value) ->
                            assertThat(value).as(metric.key()).isEqualTo(number(row.get(metric.key()))));
        }
    }

    @ParameterizedTest
    @CsvSource({"run, run", "tasks-run, run", "network-run, run", "study, compare", "arms-study, compare"})
    void aScenarioRunsAgainWithEveryValueThatItSaved(String name, String command) throws IOException {
        Path scenario = STORED.resolve(name).resolve("scenario.yaml");
        Cli.ok(command, scenario, "--no-report", "--out", folder);

        Map<String, String> stored = leaves(scenario);
        stored.remove("replication");
        assertThat(leaves(folder.resolve("scenario.yaml"))).containsAllEntriesOf(stored);
    }

    @Test
    void aNetworkKeepsItsMeaning() {
        Cli.ok("run", STORED.resolve("network-run/scenario.yaml"), "--no-report", "--out", folder);

        assertThat(rate(folder)).isCloseTo(rate(STORED.resolve("network-run")), withinPercentage(0.1));
    }

    @Test
    void aStudyKeepsItsMeaningWhenItIsSavedAgain() {
        Path once = folder.resolve("once");
        Cli.ok("compare", STORED.resolve("arms-study/scenario.yaml"), "--no-report", "--out", once);
        Cli.ok("compare", once.resolve("scenario.yaml"), "--no-report", "--out", folder.resolve("twice"));
        Cli.ok(
                "run",
                STORED.resolve("arms-study/scenario.yaml"),
                "--policy",
                "narrow",
                "--set",
                "station.facing={azimuth_deg: 0}",
                "--no-report",
                "--out",
                folder.resolve("arm"));

        assertHasTheStoredRates(once);
        assertHasTheStoredRates(folder.resolve("twice"));
        assertThat(rate(folder.resolve("arm")))
                .isCloseTo(
                        Rows.number(Rows.of(once.resolve("runs.csv")).get(2), "mean_rate_bps"), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"arms.yaml", "unfinished-arms-study/scenario.yaml"})
    void anUnfinishedStudyEndsWithTheValuesThatItSaved(String scenario) throws IOException {
        Cli.ok("compare", STORED.resolve(scenario), "--no-report", "--out", copy("unfinished-arms-study"));

        assertHasTheStoredRates(folder);
        assertThat(Cli.ok("compare", STORED.resolve(scenario), "--no-report", "--out", folder)
                        .err())
                .contains("16 runs saved, 0 to do");
    }

    @Test
    void soDoesOneOfTheFirstBuild() throws IOException {
        Cli.ok(
                "compare",
                STORED.resolve("unfinished-study/walk.yaml"),
                "--no-report",
                "--out",
                copy("unfinished-study/saved"));

        assertThat(Comparison.read(folder).runs()).hasSize(18).allMatch(RunOutcome::succeeded);
        assertThat(leaves(folder.resolve("scenario.yaml"))).containsEntry("actuator.while_moving", "mute");
    }

    private static void assertHasTheStoredRates(Path study) {
        assertThat(Comparison.read(study).runs())
                .zipSatisfy(
                        Comparison.read(STORED.resolve("arms-study")).runs(),
                        (now, then) -> assertThat(now.get(Metric.MEAN_RATE))
                                .as("%s", now.id())
                                .isCloseTo(then.get(Metric.MEAN_RATE), withinPercentage(0.1)));
    }

    private static double rate(Path run) {
        return Summary.read(run.resolve("summary.json")).get(Metric.MEAN_RATE);
    }

    private static Double number(String text) {
        return text.isEmpty() || text.equals("null") ? Double.NaN : Double.parseDouble(text);
    }

    /** The single values of a YAML or JSON file by their dotted keys, read with none of slewsim's code. */
    private static Map<String, String> leaves(Path file) throws IOException {
        Load yaml =
                new Load(LoadSettings.builder().setSchema(new FailsafeSchema()).build());
        Map<String, String> leaves = new HashMap<>();
        flatten("", yaml.loadFromString(Files.readString(file)), leaves);
        return leaves;
    }

    private static void flatten(String key, Object node, Map<String, String> leaves) {
        if (node instanceof Map<?, ?> map) {
            map.forEach((name, value) -> flatten(key + (key.isEmpty() ? "" : ".") + name, value, leaves));
        } else if (node instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                flatten(key + "." + i, list.get(i), leaves);
            }
        } else {
            leaves.put(key, String.valueOf(node));
        }
    }

    private Path copy(String name) throws IOException {
        for (Path file : files(name)) {
            Files.copy(file, folder.resolve(file.getFileName()));
        }
        return folder;
    }

    private static List<Path> files(String name) throws IOException {
        try (Stream<Path> files = Files.list(STORED.resolve(name))) {
            return files.toList();
        }
    }
}
