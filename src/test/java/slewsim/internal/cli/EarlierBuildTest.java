package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static slewsim.internal.cli.SavedFiles.edit;
import static slewsim.internal.cli.SavedFiles.number;
import static slewsim.internal.cli.SavedFiles.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.input.Yaml;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.study.Comparison;
import slewsim.internal.study.StudyFolders;
import slewsim.internal.study.design.StudyReader;

/** A study that version 0.1.0 left unfinished, when its disk filled up in the middle of a line. */
class EarlierBuildTest {
    private static final Path STORED = Path.of("src/test/resources/stored/format-1/unfinished-study");
    private static final Path SCENARIO = STORED.resolve("walk.yaml");
    private static final String RESUMED = "9 runs saved, 9 to do";

    @TempDir
    private Path folder;

    private Path out;

    @BeforeEach
    void copyTheStudy() throws IOException {
        out = SavedFiles.copy(STORED.resolve("saved"), folder.resolve("walk-0123abcd"));
    }

    private Cli compare(Object... more) {
        return Cli.run(Stream.concat(Stream.of("compare", SCENARIO, "--no-report", "--out", out), Arrays.stream(more))
                .toArray());
    }

    private String succeeds(Object... more) {
        Cli done = compare(more);
        assertThat(done.status()).as(done.err()).isZero();
        return done.err();
    }

    private String refusal(Object... more) throws IOException {
        Map<String, String> before = SavedFiles.all(out);
        Cli refused = compare(more);
        assertThat(refused.status()).as(refused.err()).isEqualTo(2);
        assertThat(SavedFiles.all(out)).isEqualTo(before);
        return refused.err();
    }

    private void assertHasTheReleasedRuns() throws IOException {
        List<Map<String, String>> released = rows(STORED.resolve("runs-when-finished.csv"));
        List<Map<String, String>> runs = rows(out.resolve("runs.csv"));
        assertThat(runs).hasSameSizeAs(released);
        for (int i = 0; i < runs.size(); i++) {
            assertThat(runs.get(i)).containsKeys(released.get(i).keySet().toArray(String[]::new));
            for (String column : List.of("actuator.speed_deg_s", "replication", "mean_rate_bps", "turned_deg")) {
                double expected = number(released.get(i), column);
                assertThat(number(runs.get(i), column)).isCloseTo(expected, within(1e-9 * FastMath.abs(expected)));
            }
        }
        assertThat(out.resolve("INCOMPLETE")).doesNotExist();
    }

    @Test
    void itResumesToTheRunsThatTheReleaseWouldHaveFinishedWith() throws IOException {
        assertThat(succeeds()).contains(RESUMED);

        assertHasTheReleasedRuns();
        assertThat(out.resolve("study.json"))
                .content()
                .containsPattern("earlier_builds\": \\[ \\{\\s+\"slewsim\": \"0.1.0");
        assertThat(out.resolve("kept/study.json")).hasSameBinaryContentAs(STORED.resolve("saved/study.json"));
        assertThat(succeeds("--replications", 4))
                .contains("18 runs saved, 6 to do")
                .doesNotContain("kept");
        Cli.ok("report", out);
    }

    @Test
    void itResumesFromItsOwnScenario() throws IOException {
        assertThat(Cli.ok("compare", out.resolve("scenario.yaml"), "--no-report", "--out", out)
                        .err())
                .contains(RESUMED);
        assertHasTheReleasedRuns();
    }

    @Test
    void itIsFoundWithoutOutBeforeAndAfterItIsFinished() throws IOException {
        StudyReader reader = new StudyReader(new ScenarioReader(new MotionKeys()));
        StudyFolders folders = new StudyFolders(reader.read(Yaml.read(SCENARIO), List.of()), List.of(), reader);
        Path other = SavedFiles.copy(out, folder.resolve("walk-00000000"));
        edit(other.resolve("scenario.yaml"), "seed: 5", "seed: 6");
        edit(other.resolve("study.json"), "scenario_sha256\": \"", "$0f");
        Files.writeString(Files.createDirectory(folder.resolve("walk-00000001")).resolve("study.json"), "{");

        assertThat(folders.find(folder, "walk")).isEqualTo(out);
        succeeds();
        assertThat(folders.find(folder, "walk")).isEqualTo(out);
        edit(out.resolve("study.json"), "code_sha256\": \"", "$0f");
        assertThat(folders.find(folder, "walk")).as("another build finished it").doesNotExist();
    }

    @Test
    void keysThatItsBuildLackedTakeTheirDefaults() throws IOException {
        edit(out.resolve("scenario.yaml"), "  headroom: 0\n", "");
        edit(out.resolve("scenario.yaml"), "      predict: false\n", "");
        edit(out.resolve("study.json"), "scenario_sha256\": \"", "$0f");

        assertThat(refusal("--set", "knowledge.headroom=0.1")).contains("its scenario was different");
        assertThat(succeeds()).contains(RESUMED);
        assertHasTheReleasedRuns();
    }

    @Test
    void aMetricThatItsRunsLackIsLeftOutOfEveryRow() throws IOException {
        Path journal = out.resolve("runs.jsonl");
        Files.writeString(journal, Files.readString(journal).replaceAll("\"jain_index\":[^,]+,", ""));
        String others = Arrays.stream(Metric.values())
                .filter(metric -> metric != Metric.JAIN_INDEX)
                .map(Metric::key)
                .filter(rows(STORED.resolve("runs-when-finished.csv")).get(0)::containsKey)
                .collect(Collectors.joining("\", \"", "\"metrics\": [\"", "\"], "));
        edit(out.resolve("study.json"), "\"warnings\"", others + "$0");

        assertThat(refusal("--metric", "jain_index")).contains("saved its runs, without jain_index", "--force");
        assertThat(succeeds()).contains(RESUMED).containsPattern("lack .*jain_index");
        assertThat(succeeds("--replications", 4)).containsPattern("lack .*jain_index");

        assertThat(out.resolve("summary.csv")).content().contains("turned_deg").doesNotContain("jain_index");
        assertThat(Comparison.read(out).metrics()).doesNotContain(Metric.JAIN_INDEX);
        assertThat(Comparison.read(out).warnings()).anyMatch(warning -> warning.contains("jain_index"));
        assertThat(succeeds("--force")).doesNotContain("jain_index");
        assertHasTheReleasedRuns();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "point":0,"policy":0,"replication":0,"mean_rate_bps":  | fixed at actuator.speed_deg_s=90, replication 0, had mean_rate_bps 1
            "point":1,"policy":2,"replication":0,.*?"turned_deg":  | saho at actuator.speed_deg_s=3600, replication 0, had turned_deg 1
            """)
    void runsOfAnotherModelAreKeptAndCanBeRedone(String before, String difference) throws IOException {
        edit(out.resolve("runs.jsonl"), "(" + before + ")", "$11");
        String old = Files.readString(out.resolve("runs.jsonl"));

        assertThat(refusal()).contains("another build of slewsim (0.1.0)", difference, "kept as they are", "--force");
        assertThat(succeeds("--force")).doesNotContain("resuming");

        assertHasTheReleasedRuns();
        assertThat(out.resolve("kept/runs.jsonl")).hasContent(old);
    }

    @Test
    void aLastDigitMakesNoOtherModel() throws IOException {
        edit(out.resolve("runs.jsonl"), "(\"mean_rate_bps\":\\d+\\.\\d{4})\\d+", "$1");
        edit(out.resolve("runs.jsonl"), "\"rotation_loss_bps\":0", "$0.0000001");

        assertThat(succeeds()).contains(RESUMED);
    }

    @Test
    void anotherStudyAndANewerSlewsimsRunsAreRefused() throws IOException {
        assertThat(refusal("--set", "seed=6")).contains("its scenario was different");
        edit(out.resolve("study.json"), "\"warnings\"", "\"metrics\": [\"mean_rate_bps\", \"unheard_of\"], $0");
        assertThat(refusal()).contains("a newer slewsim");
    }

    @Test
    void variedTracesMayHaveMovedSinceTheOtherBuild() throws IOException {
        Path traces = folder.resolve("traces");
        for (String day : List.of("1", "2")) {
            Files.writeString(
                    Files.createDirectories(traces.resolve(day)).resolve("walk.csv"),
                    "time,id,x,y,z\n0,a,5,0,20\n3,a,9," + day + ",20\n");
        }
        Files.writeString(traces.resolve("s.yaml"), """
                users: [{trace: {file: 1/walk.csv}}]
                study: {policies: [fixed], replications: 1, vary: {users.0.trace.file: [1/walk.csv, 2/walk.csv]}}
                """);
        Path results = folder.resolve("results");
        Cli.ok("compare", traces.resolve("s.yaml"), "--no-report", "--out", results);
        edit(results.resolve("study.json"), "code_sha256\": \"", "$0f");
        edit(results.resolve("study.json"), "scenario_sha256\": \"", "$0f");
        Path moved = Files.move(traces, folder.resolve("moved"));

        assertThat(Cli.ok("compare", moved.resolve("s.yaml"), "--no-report", "--out", results)
                        .err())
                .contains("2 runs saved, 0 to do");
    }
}
