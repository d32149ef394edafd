package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static slewsim.internal.cli.SavedFiles.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.assertj.core.api.Condition;
import org.junit.jupiter.api.BeforeAll;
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
import slewsim.internal.study.StudyFolder;
import slewsim.internal.study.design.StudyReader;

/** An unfinished study of another build, which is this one's with another hash of the code. */
class EarlierBuildTest {
    private static final Path STORED = Path.of("src/test/resources/stored/format-1/unfinished-study");
    private static final Path SCENARIO = STORED.resolve("walk.yaml");
    private static final String RESUMED = "9 runs saved, 9 to do";

    @TempDir
    private static Path finished;

    @TempDir
    private Path folder;

    private Path out;

    @BeforeAll
    static void runTheStudy() {
        Cli.ok("compare", SCENARIO, "--no-report", "--out", finished);
    }

    @BeforeEach
    void leaveHalfOfIt() throws IOException {
        out = Files.createDirectory(folder.resolve("walk-0123abcd"));
        Files.copy(finished.resolve("scenario.yaml"), out.resolve("scenario.yaml"));
        Files.copy(finished.resolve("study.json"), out.resolve("study.json"));
        Files.copy(STORED.resolve("saved/INCOMPLETE"), out.resolve("INCOMPLETE"));
        Files.write(
                out.resolve("runs.jsonl"),
                Files.readAllLines(finished.resolve("runs.jsonl")).subList(0, 9));
        edit(out.resolve("study.json"), "code_sha256\": \"", "$0f");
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

    private static Path found(Path parent, Consumer<String> warn) {
        StudyReader reader = new StudyReader(new ScenarioReader(new MotionKeys()));
        return new StudyFolder(parent.resolve("walk"), reader.read(Yaml.read(SCENARIO), List.of()), List.of(), reader)
                .fingerprinted()
                .asBegun(warn)
                .path();
    }

    private void assertHasTheWholeStudy() {
        assertThat(out.resolve("runs.csv")).hasSameTextualContentAs(finished.resolve("runs.csv"));
        assertThat(out.resolve("INCOMPLETE")).doesNotExist();
    }

    @Test
    void itResumesAndNamesTheOtherBuild() throws IOException {
        assertThat(succeeds()).contains(RESUMED);

        assertHasTheWholeStudy();
        assertThat(out.resolve("study.json")).content().containsPattern("earlier_builds\": \\[ \\{\\s+\"slewsim\"");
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
        assertHasTheWholeStudy();
    }

    @Test
    void itIsFoundWithoutOutBeforeAndAfterItIsFinished() throws IOException {
        Path other = SavedFiles.copy(out, folder.resolve("walk-00000000"));
        edit(other.resolve("scenario.yaml"), "seed: 5", "seed: 6");
        edit(other.resolve("study.json"), "scenario_sha256\": \"", "$0f");
        Files.writeString(Files.createDirectory(folder.resolve("walk-00000001")).resolve("study.json"), "{");

        assertThat(found(folder, warning -> {})).isEqualTo(out);
        succeeds();
        assertThat(found(folder, warning -> {})).isEqualTo(out);
        edit(out.resolve("study.json"), "code_sha256\": \"", "$0f");
        assertThat(found(folder, warning -> {})).as("another build finished it").doesNotExist();
    }

    @Test
    void keysThatItsBuildLackedTakeTheirDefaults() throws IOException {
        edit(out.resolve("scenario.yaml"), "  headroom: 0\n", "");
        edit(out.resolve("scenario.yaml"), "      predict: false\n", "");
        edit(out.resolve("study.json"), "scenario_sha256\": \"", "$0f");

        assertThat(refusal("--set", "knowledge.headroom=0.1")).contains("its scenario was different");
        assertThat(succeeds()).contains(RESUMED);
        assertHasTheWholeStudy();
    }

    @Test
    void aMetricThatItsRunsLackIsLeftOutOfEveryRow() throws IOException {
        Path journal = out.resolve("runs.jsonl");
        Files.writeString(journal, Files.readString(journal).replaceAll("\"jain_index\":[^,]+,", ""));
        edit(out.resolve("study.json"), "\"jain_index\", ", "");

        assertThat(succeeds()).contains(RESUMED).containsPattern("lack .*jain_index");
        assertThat(succeeds("--replications", 4)).containsPattern("lack .*jain_index");
        assertThat(refusal("--metric", "jain_index")).contains("saved its runs, without jain_index", "--force");

        assertThat(out.resolve("summary.csv")).content().contains("turned_deg").doesNotContain("jain_index");
        assertThat(Comparison.read(out).metrics()).doesNotContain(Metric.JAIN_INDEX);
        assertThat(Comparison.read(out).warnings()).anyMatch(warning -> warning.contains("jain_index"));
        assertThat(succeeds("--force")).doesNotContain("jain_index");
        assertHasTheWholeStudy();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "point":0,"policy":0,"replication":0,"mean_rate_bps":  | fixed at actuator.speed_deg_s=90, replication 0, had mean_rate_bps 1
            "point":0,"policy":2,"replication":2,.*?"turned_deg":  | saho at actuator.speed_deg_s=90, replication 2, had turned_deg 1
            """)
    void runsOfAnotherModelAreSetAsideAndDoneAgain(String before, String difference) throws IOException {
        edit(out.resolve("runs.jsonl"), "(" + before + ")", "$11");
        String old = Files.readString(out.resolve("runs.jsonl"));

        assertThat(succeeds()).contains(difference, "all runs are done again").doesNotContain("resuming");

        assertHasTheWholeStudy();
        assertThat(SavedFiles.all(out))
                .hasEntrySatisfying(new Condition<>(
                        file -> file.getKey().startsWith("runs-")
                                && file.getValue().equals(old),
                        "the old runs"));
    }

    @Test
    void aFinishedStudyOfAnotherModelStaysAsItIs() throws IOException {
        out = SavedFiles.copy(finished, folder.resolve("published"));
        edit(out.resolve("study.json"), "code_sha256\": \"", "$0f");
        edit(out.resolve("runs.jsonl"), "\"mean_rate_bps\":", "$01");

        assertThat(refusal()).contains("gives other results", "kept as they are", "--force");
    }

    @Test
    void oneWithFormerDefaultsIsFoundWithoutOut() throws IOException {
        Path parent = folder.resolve("results");
        Path begun = SavedFiles.copy(STORED.resolve("saved"), parent.resolve("walk-0123abcd"));
        List<String> warnings = new ArrayList<>();

        assertThat(found(parent, warnings::add)).isEqualTo(begun);
        assertThat(warnings).singleElement().asString().contains("keeps that one's defaults");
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
        edit(out.resolve("study.json"), "\"jain_index\"", "\"unheard_of\", $0");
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
