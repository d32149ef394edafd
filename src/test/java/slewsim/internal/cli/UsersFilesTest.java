package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static slewsim.internal.cli.SavedFiles.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command loses a file that slewsim did not write, one that the user changed, or results that it cannot replace. */
class UsersFilesTest {
    private static final Path STORED = Path.of("src/test/resources/stored/format-1");

    /** It runs out of memory in its second frame, while a certain file exists. */
    private static final String HUNGRY = """
            import slewsim.policy.*;

            public class Hungry implements Policy {
                public Plan plan(Observation seen) {
                    if (seen.frame() == 1 && new java.io.File("%s").exists()) throw new OutOfMemoryError();
                    return Plan.builder("nothing").build();
                }
            }
            """;

    @TempDir
    private Path folder;

    private Path scenario;
    private Path out;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(folder.resolve("small.yaml"), """
                duration_s: 2
                policy: fixed
                array: {columns: 2, rows: 1}
                study: {policies: [fixed, dynamic], replications: 2}
                """);
        out = Files.createDirectory(folder.resolve("out"));
    }

    private Cli slewsim(String command, Object... more) {
        Stream<?> input = command.equals("reproduce") ? Stream.of("--drops", 2) : Stream.of(scenario);
        return Cli.run(Stream.of(Stream.of(command), input, Stream.of("--out", out), Arrays.stream(more))
                .flatMap(words -> words)
                .toArray());
    }

    private String succeeds(String command, Object... more) {
        Cli done = slewsim(command, more);
        assertThat(done.status()).as(done.err()).isZero();
        return done.err();
    }

    private void writeMine(String... names) throws IOException {
        for (String name : names) {
            Files.writeString(out.resolve(name), "mine");
        }
    }

    private void assertMine(String... names) {
        assertThat(names).allSatisfy(name -> assertThat(out.resolve(name)).hasContent("mine"));
    }

    private String comment() throws IOException {
        return Files.readString(Files.writeString(out.resolve("scenario.yaml"), "# mine\n", StandardOpenOption.APPEND));
    }

    @Test
    void theSameStudyAgainChangesNothingOfTheUsers() throws IOException {
        succeeds("compare");
        writeMine("rate.png", "failures.csv", "curves-12.png", "ranking.pdf", "report.html.part", "summary.csv.part");
        comment();
        Map<String, String> before = SavedFiles.all(out);
        before.keySet().removeAll(List.of("report.html", "slewsim-files.json")); // The page shows the comment.

        assertThat(succeeds("compare"))
                .contains("ranking.pdf, which has been changed")
                .doesNotContain("kept");
        assertThat(succeeds("compare", "--no-report")).doesNotContain("earlier results");
        Cli.ok("report", out);

        Map<String, String> after = SavedFiles.all(out);
        assertThat(before.keySet()).allMatch(name -> Objects.equals(after.get(name), before.get(name)));
        assertThat(out.resolve("report.html")).isNotEmptyFile();
    }

    @Test
    void moreRunsWithoutAReportKeepThePageAndSayThatItIsOld() throws IOException {
        succeeds("compare");
        String commented = comment();

        assertThat(succeeds("compare", "--replications", 3, "--no-report"))
                .contains("still show the earlier results", "slewsim report", "scenario.yaml may hold changes");

        assertThat(out.resolve("report.html")).isNotEmptyFile();
        assertThat(out.resolve("ranking.png")).isNotEmptyFile();
        assertThat(out.resolve("kept/scenario.yaml")).hasContent(commented);
        assertThat(out.resolve("scenario.yaml")).content().contains("replications: 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "compare", "reproduce"})
    void forceSparesFilesThatOnlyHaveTheNamesOfResults(String command) throws IOException {
        String[] names = {
            "tasks.csv",
            "events.txt",
            "failures.csv",
            "winners.pdf",
            "report.html",
            "rate.png",
            "ranking.png",
            "paper_cap.png"
        };
        writeMine(names);

        assertThat(succeeds(command, "--force")).contains("which slewsim did not write, is left as it is");
        succeeds(command, "--force", "--no-report");

        assertMine(names);
    }

    @ParameterizedTest
    @CsvSource({
        "run, scenario.yaml",
        "run, users.csv",
        "run, summary.json",
        "run, replay.json",
        "run, INCOMPLETE",
        "compare, study.json",
        "compare, runs.jsonl",
        "compare, winners.csv",
        "reproduce, paper_cap.csv",
        "reproduce, paper.json"
    })
    void aFileOfTheUsersThatIsInTheWayStopsTheCommand(String command, String name) throws IOException {
        writeMine(name);

        Cli refused = slewsim(command, "--force");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(out.resolve(name) + ": ", "did not write", "rename");
        assertThat(out.toFile().list()).containsExactly(name);
        assertMine(name);
    }

    @Test
    void aResultThatTheUserChangedIsTheirs() throws IOException {
        succeeds("run", "--no-report", "--events", "--detail");
        writeMine("events.txt", "frames.csv");

        assertThat(slewsim("run", "--force").err()).contains("frames.csv: ", "has been changed since slewsim wrote it");
        Files.move(out.resolve("frames.csv"), out.resolve("my-frames.csv"));
        succeeds("run", "--force", "--no-report");

        assertMine("events.txt", "my-frames.csv");
        assertThat(out.resolve("slots.csv")).doesNotExist();
    }

    @Test
    void aSavedScenarioCanBeEditedAndRunInItsFolder() throws IOException {
        succeeds("run", "--no-report");
        scenario = out.resolve("scenario.yaml");
        edit(scenario, "duration_s: 2", "duration_s: 3 # longer");
        String edited = Files.readString(scenario);

        succeeds("run", "--force", "--no-report");
        assertThat(scenario).hasContent(edited);
        Cli.ok("report", out);

        succeeds("run", "--force", "--no-report", "--set", "seed=2");
        assertThat(out.resolve("kept/scenario.yaml")).hasContent(edited);
        assertThat(SavedFiles.rows(out.resolve("frames.csv"))).hasSize(3);
    }

    @Test
    void aRunThatIsRefusedInItsFirstFrameLeavesTheEarlierResults() throws IOException {
        succeeds("run");
        Map<String, String> before = SavedFiles.all(out);
        StringBuilder crowd = new StringBuilder("time,id,x,y,z\n");
        for (int user = 0; user <= 10_000; user++) {
            crowd.append("0,u" + user + ",5,0,20\n2,u" + user + ",6,0,20\n");
        }

        Cli refused = slewsim("run", "--force", "--trace", Files.writeString(folder.resolve("crowd.csv"), crowd));

        assertThat(refused.status()).isEqualTo(2);
        assertThat(SavedFiles.all(out).equals(before))
                .as("every file is as it was")
                .isTrue();
        assertThat(out.resolve("slewsim.part")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"--replications=3, 5 runs saved", "--force, 1 run saved"})
    void aStudyThatRunsOutOfMemoryLeavesTheFinishedOneAndResumes(String option, String saved) throws IOException {
        Path scarce = folder.resolve("scarce");
        Path policy = Files.writeString(
                folder.resolve("Hungry.java"),
                HUNGRY.formatted(scarce.toString().replace('\\', '/')));
        String policies = "--policies=fixed," + policy;
        succeeds("compare", policies);
        String tables = Files.readString(out.resolve("summary.csv"));

        Files.createFile(scarce);
        assertThat(slewsim("compare", policies, option, "--threads=1").err()).contains("out of memory");
        assertThat(out.resolve("INCOMPLETE")).doesNotExist();
        assertThat(out.resolve("summary.csv")).hasContent(tables);
        assertThat(out.resolve("report.html")).isNotEmptyFile();
        Cli.ok("report", out);

        Files.delete(scarce);
        assertThat(succeeds("compare", policies, "--replications=3", "--no-report"))
                .contains(saved);
        assertThat(SavedFiles.rows(out.resolve("runs.csv"))).hasSize(6);
        assertThat(out.resolve("slewsim.part")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"run, run, false", "compare, study, false", "run, run, true", "compare, study, true"})
    void aScenarioCutInHalfIsNotDrawn(String command, String stored, boolean released) throws IOException {
        if (released) {
            SavedFiles.copy(STORED.resolve(stored), out);
        } else {
            succeeds(command, "--no-report");
        }
        String whole = Files.readString(out.resolve("scenario.yaml"));

        for (int length :
                List.of(whole.indexOf('\n', whole.length() / 2) + 1, whole.length() / 2, whole.length() - 2)) {
            Files.writeString(out.resolve("scenario.yaml"), whole.substring(0, length));
            Cli refused = Cli.run("report", out);
            assertThat(refused.status()).as("cut at %d", length).isEqualTo(2);
            assertThat(refused.err()).contains("scenario.yaml");
        }
        assertThat(out.resolve("report.html")).doesNotExist();

        Files.writeString(out.resolve("scenario.yaml"), whole.replace("\n", "\r\n") + "# mine");
        Cli.ok("report", out);
    }

    @Test
    void aTableThatLostDigitsIsNotDrawnAndOneThatGrewIsWarnedOf() throws IOException {
        succeeds("run", "--no-report");
        Path users = out.resolve("users.csv");
        String whole = Files.readString(users);

        edit(users, "[^\n]+\n\\z", "1,u3,0,0,0,0,0,0,0,1,0,s");
        assertThat(Cli.run("report", out).err()).contains("users.csv: it is shorter than slewsim wrote it");
        assertThat(out.resolve("report.html")).doesNotExist();

        Files.writeString(users, whole.replace("\n", "\r\n"));
        assertThat(Cli.ok("report", out).err()).contains("users.csv has been changed");
    }

    @Test
    void forceMovesTheReleasesResultsAsideSinceChangesToThemWouldNotShow() throws IOException {
        SavedFiles.copy(STORED.resolve("run"), out);
        SavedFiles.copy(STORED.resolve("figure"), out);
        Map<String, String> released = SavedFiles.all(out);
        writeMine("tasks.csv", "rate.png", "rate.pdf");

        assertThat(succeeds("compare", "--force", "--no-report")).contains("kept in " + out.resolve("kept"));
        assertThat(succeeds("run", "--force", "--no-report")).doesNotContain("kept");

        assertThat(SavedFiles.all(out.resolve("kept")).equals(released))
                .as("all are kept")
                .isTrue();
        assertThat(out).isDirectoryNotContaining("glob:**/{gap.png,replay.json,study.json}");
        assertMine("tasks.csv", "rate.png", "rate.pdf");
    }

    @Test
    void theReleasesFinishedStudyTakesMoreReplications() throws IOException {
        SavedFiles.copy(STORED.resolve("study"), out);
        scenario = STORED.resolve("study/scenario.yaml");
        writeMine("failures.csv");

        assertThat(succeeds("compare", "--replications", 3, "--no-report"))
                .contains("all runs are done again", "the earlier ones are in");

        assertThat(SavedFiles.rows(out.resolve("runs.csv"))).hasSize(12);
        assertThat(out.resolve("INCOMPLETE")).doesNotExist();
        assertThat(SavedFiles.all(out)).containsValue(Files.readString(STORED.resolve("study/runs.jsonl")));
        assertThat(out.resolve("kept/runs.csv")).hasSameBinaryContentAs(STORED.resolve("study/runs.csv"));
        assertMine("failures.csv");
    }

    @Test
    void aRunIsDrawnAsARunBesideTheEditedManifestOfTheStudyThatItReplaced() throws IOException {
        succeeds("compare", "--no-report");
        edit(out.resolve("study.json"), "\\{", "{\"note\": \"mine\",");

        succeeds("run", "--force");

        assertThat(out.resolve("study.json")).content().contains("mine");
        assertThat(out.resolve("rate.png")).isNotEmptyFile();
    }
}
