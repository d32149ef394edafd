package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceCommandTest {
    private final Path folder;
    private final Path walk;

    TraceCommandTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        walk = Files.writeString(
                folder.resolve("walk.csv"),
                "Time (ms);Node;X;Y;Note\n1000;a;0;0;\n3000;a;3;4;\n2000;b;1;1;\n5000;b;1;1;\n");
    }

    @Test
    void saysWhatItRead() {
        assertThat(Cli.ok("trace", walk).out()).isEqualToNormalizingNewlines("""
                format    csv
                table     separated by ';', header on line 1
                columns   time 'Time (ms)' (ms), id 'Node', x 'X' (m), y 'Y' (m)
                not used  'Note'
                samples   4
                users     2 (a, b); 1.25 present on average
                span      1 to 5 s (4 s)
                extent    x 0 to 3 m, y 0 to 4 m, z 0 to 0 m
                speed     mean 1 m/s, top 2.5 m/s
                """);
    }

    @Test
    void printsWhoIsWhereOnTheFilesClock() {
        assertThat(Cli.ok("trace", walk, "--at", "0,2,4", "--set", "trace.height_m=1.5")
                        .out())
                .isEqualTo("""
                time_s,user,x_m,y_m,z_m
                2,a,1.5,2,1.5
                2,b,1,1,1.5
                4,b,1,1,1.5
                """);
    }

    @Test
    void warnsOnStderr() {
        Cli done = Cli.ok("trace", walk, "--set", "length_unit=km");
        assertThat(done.err()).contains("warning:", "2500 m/s", "implausibly fast");
        assertThat(done.out()).doesNotContain("warning");
    }

    @Test
    void refusesAnUnknownOption() {
        Cli done = Cli.run("trace", walk, "--set", "framerate=15");
        assertThat(done.status()).isEqualTo(2);
        assertThat(done.err()).contains("--set framerate=15", "did you mean 'frame_rate'");
    }

    @Test
    void replacesAFileOnlyWhenForcedAndNeverItsInput() throws IOException {
        Path out = Files.writeString(folder.resolve("out.csv"), "mine");
        assertThat(Cli.run("trace", walk, "--out", out).err()).contains("--force");
        assertThat(Cli.run("trace", walk, "--out", walk, "--force").status()).isEqualTo(2);
        assertThat(out).hasContent("mine");

        Cli.ok("trace", walk, "--out", out, "--force");
        assertThat(out).hasContent("""
                time_s,user,x_m,y_m,z_m,leaves
                1,a,0,0,0,0
                3,a,3,4,0,1
                2,b,1,1,0,0
                5,b,1,1,0,1
                """);
    }

    @Test
    void exportedMotionReplaysToTheSameRates() throws IOException {
        Path scenario = Files.writeString(folder.resolve("mixed.yaml"), """
                duration_s: 7.5
                users:
                  - {id: z, waypoints: [[1.5, 9, 9, 20], [3, 12, 9, 20], [3, 20, 0, 20], [6, 20, 5, 20]]}
                  - {count: 2, mobility: {model: gauss_markov, speed_m_s: 9, dimensions: 3}, device: {energy_j: 2}}
                  - {id: a, count: 2, mobility: {model: reference_point, speed_m_s: 5, pause_s: 1}}
                """);
        Path export = folder.resolve("export.csv");
        Cli.ok("trace", scenario, "--out", export);

        List<String> generated = run("generated", scenario);
        List<String> replayed = run("replayed", scenario, "--trace", export);
        assertThat(replayed).hasSameSizeAs(generated).hasSize(1 + 4 * 8 + 4);
        for (int row = 1; row < generated.size(); row++) {
            String[] expected = generated.get(row).split(",", -1);
            String[] found = replayed.get(row).split(",", -1);
            assertThat(found).startsWith(expected[0], expected[1]);
            assertThat(Double.parseDouble(found[2])).isCloseTo(Double.parseDouble(expected[2]), withinPercentage(1e-7));
        }
    }

    @Test
    void usersOfAnExportStayToTheEndOfTheirTasks() throws IOException {
        Path scenario = Files.writeString(folder.resolve("busy.yaml"), """
                duration_s: 3
                workload: {model: periodic, tasks_per_s: 2, task_bits: 1e12}
                users: [{id: stays, position_m: [0, 0, 20]}, {id: goes, waypoints: [[0, 0, 0, 20], [3, 5, 0, 20]]}]
                """);
        Path export = folder.resolve("export.csv");
        Cli.ok("trace", scenario, "--out", export);
        assertThat(export).content().contains("3,stays,0,0,20,0", "3,goes,5,0,20,1");
        run("generated", scenario, "--tasks");
        run("replayed", scenario, "--tasks", "--trace", export);
        assertThat(folder.resolve("replayed/tasks.csv")).hasSameTextualContentAs(folder.resolve("generated/tasks.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            =1+1  | '=1+1
            +49   | '+49
            -2+3  | '-2+3
            @home | '@home
            '=a   | ''=a
            'a    | 'a
            -1    | -1
            """)
    void anIdStaysTextInASpreadsheetAndReadsBack(String id, String cell) throws IOException {
        Path scenario =
                Files.writeString(folder.resolve("id.yaml"), "users: [{id: \"" + id + "\", position_m: [0, 0, 9]}]");
        Path export = folder.resolve("export.csv");
        Cli.ok("trace", scenario, "--out", export);
        assertThat(export).content().contains("\n0," + cell + ",0,0,9,0\n");
        assertThat(Cli.ok("trace", export, "--at", "1").out()).endsWith("\n1," + cell + ",0,0,9\n");
        assertThat(Cli.ok("trace", export).out()).contains("users     1 (" + id + ")");
    }

    @ParameterizedTest
    @ValueSource(strings = {"junction.fcd.xml.gz", "highway.fcd.xml.gz", "drones.csv"})
    void aShippedTraceRunsWithNoScenario(String name) throws IOException {
        Path out = folder.resolve("out");
        Cli done = Cli.ok(
                "run", "--trace", Path.of("traces", name), "--set", "trace.speedup=10", "--no-report", "--out", out);
        assertThat(done.err()).as("no warning about the trace or its reach").doesNotContain(name, "can point");
        Matcher said = Pattern.compile("Placed the station .*: at (\\[.*]) m").matcher(done.err() + done.out());
        assertThat(said.find()).isTrue();
        assertThat(Files.readString(out.resolve("scenario.yaml"))).contains("position_m: " + said.group(1));
    }

    /** The rows of users.csv. */
    private List<String> run(String name, Object... args) throws IOException {
        Path out = folder.resolve(name);
        Cli.ok(Stream.of(List.of("run", "--no-report", "--out", out), List.of(args))
                .flatMap(List::stream)
                .toArray());
        return Files.readAllLines(out.resolve("users.csv"));
    }

    @Test
    void anExportIsNotSpedUpOrShiftedASecondTime(@TempDir Path place) throws IOException {
        Files.writeString(place.resolve("walk.csv"), "t,id,x,y,z\n0,a,0,0,20\n8,a,16,0,20\n");
        Path scenario = Files.writeString(
                place.resolve("s.yaml"), "users: [{trace: {file: walk.csv, speedup: 2, offset_m: [5, 0, 0]}}]");
        Path export = place.resolve("export.csv");
        Cli.ok("trace", scenario, "--out", export);
        Cli.ok("run", scenario, "--no-report", "--out", place.resolve("first"));
        Cli.ok("run", scenario, "--trace", export, "--no-report", "--out", place.resolve("again"));
        assertThat(place.resolve("again/users.csv")).hasSameTextualContentAs(place.resolve("first/users.csv"));
    }
}
