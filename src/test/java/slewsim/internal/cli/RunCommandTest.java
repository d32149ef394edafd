package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.Yaml;
import slewsim.internal.results.Rows;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Summary;

class RunCommandTest {
    private static final String WALKERS = "scenarios/walkers.yaml";

    @TempDir
    Path folder;

    private Cli run(String out, Object... more) {
        return Cli.run(Stream.concat(Stream.of("run", "--no-report", "--out", folder.resolve(out)), Arrays.stream(more))
                .toArray());
    }

    @Test
    void anEmptyScenarioRunsWithAWarning(@TempDir Path here) throws IOException {
        Path empty = Files.writeString(here.resolve("s.yaml"), "# nothing\n");

        assertThat(Cli.ok("run", empty, "--no-report", "--out", here.resolve("out"))
                        .err())
                .contains("s.yaml has no keys");
    }

    @Test
    void theSummaryAgreesWithTheTables() {
        Cli done = run("a", WALKERS, "--set", "duration_s=25", "--detail");
        assertThat(done.out())
                .contains(
                        "20 frames of 1 s",
                        "mean rate",
                        "share of the ideal",
                        "dynamic frames",
                        "re-solves",
                        "time spent turning",
                        "Jain",
                        folder.resolve("a").toString());
        List<Map<String, String>> frames = Rows.of(folder.resolve("a/frames.csv"));
        assertThat(String.join(",", frames.get(0).keySet()))
                .startsWith("frame,time_s,users,mode,resolved,planned_bits,bits,rate_bps,min_bits_missed");
        assertThat(Summary.read(folder.resolve("a/summary.json")).get(Metric.MEAN_RATE))
                .isCloseTo(sum(frames.subList(5, 25), "rate_bps") / 20, withinPercentage(1e-9));
        List<Map<String, String>> users = Rows.of(folder.resolve("a/users.csv"));
        assertThat(sum(users, "bits")).isCloseTo(sum(frames, "bits"), withinPercentage(1e-9));
        assertThat(sum(Rows.of(folder.resolve("a/slots.csv")), "bits"))
                .isCloseTo(sum(users, "offloaded_bits"), withinPercentage(1e-9));
        assertThat(Rows.of(folder.resolve("a/moves.csv")))
                .isNotEmpty()
                .allMatch(move -> Rows.number(move, "to_zenith_deg") <= 60.000001);
        assertThat(frames)
                .allMatch(frame -> frame.get("mode").equals("dynamic")
                        == (Rows.number(frame, "tightest_rotation_s") <= Rows.number(frame, "tightest_slot_s")));
        assertThat(folder.resolve("a/INCOMPLETE")).doesNotExist();
    }

    private static double sum(List<Map<String, String>> rows, String column) {
        return rows.stream().mapToDouble(row -> Rows.number(row, column)).sum();
    }

    @Test
    void theSavedScenarioRunsAgainToTheSameBytesInAnyLocale() {
        run("a", "scenarios/iot-crowd.yaml", "--set", "duration_s=8", "--policy", "adaptive", "--events", "--tasks");
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            run("b", folder.resolve("a/scenario.yaml"), "--events", "--tasks");
        } finally {
            Locale.setDefault(before);
        }
        for (String file :
                List.of("scenario.yaml", "frames.csv", "users.csv", "tasks.csv", "events.txt", "summary.json")) {
            assertThat(folder.resolve("b").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("a").resolve(file));
        }
    }

    @Test
    void theTimelineHasEveryKindOfEventInOrder() throws IOException {
        run("a", "src/test/resources/cases/timeline/come-and-go.yaml", "--events");
        List<String> lines = Files.readAllLines(folder.resolve("a/events.txt"));
        assertThat(String.join("\n", lines))
                .contains(
                        "frame start",
                        "slot start",
                        "slot end",
                        "antenna command",
                        "antenna ready",
                        "2.500000  user joins       late",
                        "1.200000  user leaves      early",
                        "0 users, idle");
        assertThat(lines.stream()
                        .skip(1)
                        .map(line -> Double.valueOf(line.substring(0, 14)))
                        .toList())
                .isSorted();
    }

    @Test
    void earlierResultsAreReplacedOnlyByForceAndOtherFilesNever() throws IOException {
        run("a", "--set", "duration_s=2", "--events");
        Path notes = Files.writeString(folder.resolve("a/notes.txt"), "mine");
        Cli refused = run("a", "--set", "duration_s=3");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--force");
        assertThat(Rows.of(folder.resolve("a/frames.csv"))).hasSize(2);

        assertThat(run("a", "--set", "duration_s=3", "--force").status()).isZero();
        assertThat(Rows.of(folder.resolve("a/frames.csv"))).hasSize(3);
        assertThat(folder.resolve("a/events.txt")).doesNotExist();
        assertThat(notes).hasContent("mine");
    }

    @Test
    void forceSparesInputsThatHaveTheNamesOfResults() throws IOException {
        Path tasks = Files.writeString(
                Files.createDirectory(folder.resolve("a")).resolve("tasks.csv"), "time_s,user,bits\n0,u1,5\n");
        Cli refused = run("a", "--force", "--tasks", "--set", "workload={model: csv, file: '" + tasks + "'}");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("tasks.csv: the results would replace this file");
        assertThat(tasks).exists();

        Path own = Files.writeString(folder.resolve("a/scenario.yaml"), "duration_s: 2 # mine");
        assertThat(run("a", "--force", own).err()).contains("slewsim did not write");
        assertThat(own).hasContent("duration_s: 2 # mine");
    }

    @Test
    void forceSparesAnEarlierResultThatIsNowAnInput() {
        run("a", "--set", "duration_s=2");
        Path users = folder.resolve("a/users.csv");
        String trace = "{file: '" + users + "', time: frame, id: user, x: slot_s, y: energy_j, frame_rate: 1,"
                + " length_unit: m}";

        assertThat(run("a", "--force", "--set", "users=[{trace: " + trace + "}]")
                        .err())
                .contains("users.csv: --force would delete this input");
        assertThat(users).exists();
    }

    @Test
    void aSavedScenarioRunsAgainInItsOwnFolder() {
        run("a", "--set", "duration_s=2");
        assertThat(run("a", folder.resolve("a/scenario.yaml"), "--force", "--set", "duration_s=3")
                        .status())
                .isZero();
        assertThat(Rows.of(folder.resolve("a/frames.csv"))).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nowhere.yaml | nowhere.yaml: no such file",
                "--set=array.row=2 | --set array.row=2: array.row: unknown key; did you mean 'rows'?",
                "--set=seed | expected KEY=VALUE",
                "--policy=statik | did you mean 'static'?",
                "--trace=nowhere.csv | nowhere.csv"
            })
    void badInputGivesOneLineAndNoFolder(String argument, String message) {
        Cli refused = run("a", argument);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(message).hasLineCount(1);
        assertThat(folder.resolve("a")).doesNotExist();
    }

    @Test
    void anInfeasibleMinimumIsAResult() {
        assertThat(run("a", "--set", "duration_s=2", "--set", "device.min_bits=1e9")
                        .out())
                .contains("8 times; infeasible frames: 2");
        assertThat(Rows.of(folder.resolve("a/frames.csv")))
                .allMatch(frame -> frame.get("min_bits_missed").equals("4")
                        && frame.get("feasible").equals("0"));
    }

    @Test
    void usersOutOfReachAreWarnedOf() {
        assertThat(run("a", "--set", "duration_s=2", "--set", "station.facing=down")
                        .err())
                .contains("100% of their time where no antenna can point");
        assertThat(run("b", "--set", "duration_s=2").err())
                .doesNotContain("no antenna can point")
                .contains("beyond real radios");
    }

    @Test
    void solvePrintsALineForEachFileAndScheme() {
        List<String> lines = Cli.ok("solve", WALKERS, "scenarios/crowd.yaml", "--json", "--search", "paper")
                .out()
                .lines()
                .toList();
        assertThat(lines).hasSize(6);
        Section answer = Section.of(Yaml.parse(lines.get(1), Place.DEFAULT));
        assertThat(answer.required("file").text()).isEqualTo(WALKERS);
        assertThat(answer.required("scheme").text()).isEqualTo("static");
        assertThat(answer.required("boresights").items("a list")).hasSize(9);
        assertThat(Cli.ok("solve", WALKERS).out()).contains("fixed", "static", "dynamic", "Mbit");
    }
}
