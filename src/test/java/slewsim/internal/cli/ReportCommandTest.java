package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportCommandTest {
    private static final String TWO_USERS = """
            duration_s: 4
            policy: fixed
            users: [{id: a, position_m: [20, 0, 20]}, {id: b, position_m: [0, 20, 20]}]
            """;

    @TempDir
    Path temporary;

    /** Runs a command on a scenario, and gives the folder of its results. */
    private Path results(String command, String scenario, Object... options) throws IOException {
        Path file = Files.writeString(temporary.resolve("case.yaml"), scenario);
        Cli.ok(Stream.concat(Stream.of(command, file, "--out", out()), Stream.of(options))
                .toArray());
        return out();
    }

    private Path out() {
        return temporary.resolve("out");
    }

    private List<String> drawn() throws IOException {
        return SavedFiles.all(out()).keySet().stream()
                .filter(name -> name.matches(".*\\.(html|png|pdf)"))
                .toList();
    }

    private String words(String pdf) throws IOException {
        return SavedFiles.words(out().resolve(pdf));
    }

    private void edit(String name, String from, String to) throws IOException {
        SavedFiles.edit(out().resolve(name), from, to);
    }

    private static String refusal(Object... args) {
        Cli refused = Cli.run(args);
        assertThat(refused.status()).as(refused.err()).isEqualTo(2);
        return refused.err();
    }

    @Test
    void drawsStationsWhoseTableOfSitesHasGone() throws IOException {
        Path sites = Files.writeString(temporary.resolve("sites.csv"), "id,x,y\nwest,0,0\neast,90,0\n");
        results("run", TWO_USERS + "stations: {file: sites.csv, sectors: 2}", "--no-report");
        Files.delete(sites);

        Cli.ok("report", out());

        assertThat(words("station-rate.pdf")).contains("westa", "westb", "easta", "eastb");
    }

    @Test
    void drawsTheSameBytesAgainAfterTheTraceHasGone() throws IOException {
        Path trace = Files.writeString(temporary.resolve("walk.csv"), "time,id,x,y,z\n0,a,9,0,9\n3,a,9,4,9\n");
        results("run", "users: [{trace: {file: walk.csv}}]");
        Map<String, String> first = SavedFiles.all(out());
        assertThat(drawn()).contains("report.html", "rate.png", "rate.pdf", "users.png", "gap.pdf");
        for (String name : drawn()) {
            Files.delete(out().resolve(name));
        }
        Files.delete(trace);

        assertThat(Cli.ok("report", out()).out()).contains("report.html", "rate, users, gap");

        assertThat(SavedFiles.all(out()).equals(first))
                .as("every file is as it was")
                .isTrue();
        assertThat(words("rate.pdf")).contains("delivered", "planned", "ideal", "dynamic", "Time (s)");
    }

    @Test
    void resultsWithoutAReportCanBeDrawnLaterWithoutAReplay() throws IOException {
        results("run", TWO_USERS + "workload: {model: poisson, tasks_per_s: 5, task_bits: 1e6}", "--no-report");
        assertThat(drawn()).isEmpty();
        assertThat(out().resolve("replay.json")).doesNotExist();

        Cli.ok("report", out());

        assertThat(drawn()).contains("rate.png", "latency.png", "backlog.pdf");
        assertThat(Files.readString(out().resolve("report.html")).contains("\"replay\":null"))
                .isTrue();
    }

    @Test
    void aRunWithoutUsersIsDrawn() throws IOException {
        results("run", "{duration_s: 2, users: [{id: late, waypoints: [[5, 9, 0, 9], [6, 9, 1, 9]]}]}");

        assertThat(drawn()).containsExactly("rate.pdf", "rate.png", "report.html");
        assertThat(words("rate.pdf")).contains("idle");
    }

    @Test
    void theReplayKeepsTheChosenWindow() throws IOException {
        results("run", TWO_USERS, "--replay", "1.5:3", "--no-report");

        assertThat(Files.readString(out().resolve("replay.json")))
                .contains("\"frame\":1,", "\"frame\":2,", "\"cut_short\":false")
                .doesNotContain("\"frame\":0,", "\"frame\":3,");
    }

    @Test
    void aBadWindowIsRefusedBeforeAnythingIsWritten() {
        assertThat(refusal("run", "--replay", "9:3", "--out", out())).contains("--replay: expected FROM or FROM:TO");

        assertThat(out()).doesNotExist();
    }

    @Test
    void aWindowAfterTheRunGetsAWarning() {
        assertThat(Cli.ok("run", "--set", "duration_s=1", "--replay", "50", "--no-report", "--out", out())
                        .err())
                .contains("warning: the replay is empty: --replay starts at 50 s, and the run ends at 1 s");
    }

    @Test
    void forceRemovesAnEarlierReportAndNothingElse() throws IOException {
        results("run", TWO_USERS);
        Files.copy(out().resolve("rate.png"), out().resolve("rate-final.png"));

        results("run", TWO_USERS, "--force", "--no-report");

        assertThat(drawn()).containsExactly("rate-final.png");
        assertThat(out().resolve("replay.json")).doesNotExist();
    }

    @Test
    void idsStayTextInTheTablesAndThePage() throws IOException {
        results("run", """
                duration_s: 2
                users:
                  - {id: "=1+1", position_m: [20, 0, 20]}
                  - {id: "</script><!--{{script}}", position_m: [0, 20, 20]}
                """, "--detail");

        for (String table : List.of("frames.csv", "users.csv", "slots.csv")) {
            assertThat(SavedFiles.rows(out().resolve(table)).stream().flatMap(row -> row.values().stream()))
                    .noneMatch(cell -> cell.startsWith("="));
        }
        assertThat(SavedFiles.rows(out().resolve("users.csv")).get(0)).containsEntry("user", "'=1+1");
        assertThat(words("users.pdf")).contains("=1+1").doesNotContain("'=1+1");
        String page = Files.readString(out().resolve("report.html"));
        assertThat(page.split("</script>", -1).length - 1).as("ends of scripts").isEqualTo(3);
        assertThat(page.contains("\"id\":\"\\u003c/script>\\u003c!--{{script}}\""))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            summary.json  | "format": 1    | "format": 2 | newer slewsim
            replay.json   | "format":1     | "format":2  | replay.json: from a newer slewsim
            replay.json   | "frames":.*    | "frames":[{ | replay.json: damaged; delete it
            frames.csv    | \\n3,.*        | ''          | frames.csv: has 3 rows, but the run wrote 4
            frames.csv    | (\\n1,1,)2     | $1two       | frames.csv:3: users: expected a number
            frames.csv    | ideal_bits     | best_bits   | frames.csv:1: the column ideal_bits is missing
            frames.csv    | (\\n3,3),.*    | $1          | frames.csv: damaged
            users.csv     | (\\n)2,a       | $10,a       | users.csv:6: frame 0 is out of order
            scenario.yaml | frame_s        | length      | frame_s
            """)
    void refusesResultsThatItCannotTrust(String file, String from, String to, String message) throws IOException {
        results("run", TWO_USERS, "--no-report", "--replay", "0");
        edit(file, from, to);

        assertThat(refusal("report", out())).contains(message);
        assertThat(drawn()).isEmpty();
    }

    @Test
    void namesTheSeparatorOfATableThatASpreadsheetHasSavedAgain() throws IOException {
        results("run", TWO_USERS, "--no-report");
        Path frames = out().resolve("frames.csv");
        String written = Files.readString(frames);

        for (String saved : List.of(written.replace(',', ';').replace('.', ','), written.replace(',', '\t'))) {
            Files.writeString(frames, saved);
            assertThat(refusal("report", out())).contains("frames.csv:1", "not semicolons or tabs");
        }
    }

    @Test
    void refusesLatenciesThatHaveLostDigits() throws IOException {
        results("run", TWO_USERS, "--no-report", "--set", "workload={model: periodic, task_bits: 1000}");
        Path latencies = out().resolve("latencies.csv");
        String written = Files.readString(latencies);
        Files.writeString(latencies, written.substring(0, written.length() - 2));

        assertThat(refusal("report", out())).contains("latencies.csv: it is shorter");
    }

    @Test
    void saysWhyAFolderHasNothingToDraw() throws IOException {
        assertThat(refusal("report", out())).contains("no such folder");
        assertThat(refusal("report", temporary)).contains("no results here");
        results("run", TWO_USERS, "--no-report");
        assertThat(refusal("report", out().resolve("frames.csv"))).contains("not a folder");
        Files.delete(out().resolve("users.csv"));
        assertThat(refusal("report", out())).contains("users.csv: no such file");
        Files.writeString(out().resolve("INCOMPLETE"), "");
        assertThat(refusal("report", out())).contains("marked INCOMPLETE");
    }

    @Test
    void aStudyWithoutVariedKeysGetsARanking() throws IOException {
        results("compare", TWO_USERS, "--policies", "fixed,{name: ideal, label: '=1+1'}", "--replications", 2);

        assertThat(drawn()).containsExactly("ranking.pdf", "ranking.png", "report.html");
        assertThat(words("ranking.pdf")).contains("=1+1", "Difference from fixed (Mbit/s)");
        assertThat(SavedFiles.rows(out().resolve("summary.csv")).get(1)).containsEntry("policy", "'=1+1");
    }

    @Test
    void aStudyOfTwoKeysGetsCurvesWithBreakEvensAndAMap() throws IOException {
        results(
                "compare",
                TWO_USERS + "radio: {fading: none}\nwarmup_s: 2\nactuator: {while_moving: mute}",
                "--policies",
                "fixed,dynamic",
                "--vary",
                "frame_s=1,2",
                "--vary",
                "actuator.speed_deg_s=100,1000,10000",
                "--replications",
                2);

        assertThat(drawn()).contains("curves-1.png", "curves-2.pdf", "differences-2.png", "winners.png");
        Map<String, String> crossing = SavedFiles.rows(out().resolve("break_evens.csv")).stream()
                .filter(row -> row.get("frame_s").equals("2"))
                .findFirst()
                .orElseThrow();
        assertThat(words("curves-2.pdf"))
                .contains(
                        "Frame length 2 s",
                        "Motor speed (°/s)",
                        "break-even between " + crossing.get("value_below") + " and " + crossing.get("value_above")
                                + "°/s");
        assertThat(SavedFiles.number(crossing, "value_above"))
                .isEqualTo(10 * SavedFiles.number(crossing, "value_below"));
        edit("study.json", "\"format\": 1", "\"format\": 2");
        assertThat(refusal("report", out())).contains("newer");
    }
}
