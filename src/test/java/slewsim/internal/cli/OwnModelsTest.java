package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.results.Rows;

/** One's own pattern and propagation model, from the command line. */
class OwnModelsTest {
    private static final Path COLUMN = Path.of("examples/patterns/Column.java");
    private static final Path WALL = Path.of("examples/propagation/BlockingWall.java");

    /** One user on each side of the example's wall, both on the boresight. */
    private static final String STREET = """
            duration_s: 2
            policy: fixed
            station: {position_m: [0, 0, 10], facing: {azimuth_deg: 0, elevation_deg: 6}}
            array: {columns: 1, rows: 1}
            radio: {frequency_hz: 1e9, scatter: direct}
            users: [{id: near, position_m: [10, 0, 10]}, {id: far, position_m: [100, 0, 10]}]
            """;

    @TempDir
    Path folder;

    private Path street;

    @BeforeEach
    void writeTheScenario() throws IOException {
        street = Files.writeString(folder.resolve("street.yaml"), STREET);
    }

    private Path pattern(String name, String gain) throws IOException {
        return Files.writeString(folder.resolve(name + ".java"), """
                public class %s implements slewsim.radio.AntennaPattern {
                    public double gain(double azimuthRad, double elevationRad) {
                        return %s;
                    }
                }
                """.formatted(name, gain));
    }

    private Cli compare(Object... options) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "compare", street, "--replications=2", "--no-report", "--out", folder.resolve("study")),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void theExamplesGiveTheBudgetThatTheyDescribe() {
        List<Map<String, String>> rows = Rows.parse(Cli.ok("link", street, "--pattern", COLUMN, "--propagation", WALL)
                .out());

        // Free space at 1 GHz, and 20 dB for the wall. Both users are on the column's beam, 6° below its boresight.
        double gainDbi = 10 * Math.log10(8 * 4 * Math.pow(Math.cos(Math.toRadians(6)), 2));
        assertThat(rows).extracting(row -> row.get("los")).containsExactly("1", "0");
        assertThat(Rows.number(rows.get(0), "path_loss_db")).isCloseTo(52.448, within(1e-3));
        assertThat(Rows.number(rows.get(1), "mean_snr_per_watt_db")).isCloseTo(130 + gainDbi - 92.448, within(1e-3));
    }

    @Test
    void aSavedScenarioNamesTheModelsButDoesNotLoadThem() {
        Path first = folder.resolve("first");
        Path again = folder.resolve("again");
        Path saved = first.resolve("scenario.yaml");
        Cli.ok(
                "run",
                street,
                "--pattern",
                COLUMN,
                "--propagation",
                WALL,
                "--set=radio.propagation.shadowing_db=3",
                "--no-report",
                "--out",
                first);

        assertThat(Cli.run("run", saved, "--propagation", WALL, "--out", again).err())
                .contains("column", "--pattern");
        assertThat(Cli.run("solve", saved, "--pattern", COLUMN).err()).contains("blocking_wall", "--propagation");
        Cli.ok("trace", saved);
        Cli.ok("solve", saved, "--pattern", COLUMN, "--propagation", WALL);
        Cli.ok("run", saved, "--pattern", COLUMN, "--propagation", WALL, "--no-report", "--out", again);
        assertThat(again.resolve("users.csv")).hasSameBinaryContentAs(first.resolve("users.csv"));
    }

    @Test
    void aStudyComparesThemByNameAndNoticesChangedCode() throws IOException {
        Object[] options = {
            "--pattern",
            pattern("Whole", "1"),
            "--pattern",
            pattern("Half", "0.5"),
            "--vary=array.pattern=isotropic,whole,half"
        };
        assertThat(compare(options).status()).isZero();

        List<Double> rates = Rows.of(folder.resolve("study/runs.csv")).stream()
                .filter(row -> row.get("replication").equals("0"))
                .map(row -> Rows.number(row, "mean_rate_bps"))
                .toList();
        assertThat(rates.get(1)).isCloseTo(rates.get(0), within(1.0)).isGreaterThan(rates.get(2));
        assertThat(compare(options).err()).contains("6 runs saved, 0 to do");
        pattern("Half", "0.25");
        assertThat(compare(options).err()).contains("the code in Half.java was different");
    }

    @Test
    void aStudyNoticesAChangedPatternFile() throws IOException {
        Path file = Files.copy(Path.of("src/test/resources/cases/patterns/sector.msi"), folder.resolve("mine.msi"));
        assertThat(compare("--set=array.pattern.file=" + file).err()).contains("mine.msi", "the frequency");

        Files.writeString(file, "\n", StandardOpenOption.APPEND);

        assertThat(compare("--set=array.pattern.file=" + file).err()).contains("the data file mine.msi was different");
    }

    @Test
    void aFailedRunCanBeRepeatedWithItsModel() throws IOException {
        Path model = Files.writeString(folder.resolve("Broken.java"), """
                public class Broken implements slewsim.radio.PropagationModel {
                    public double pathLossDb(Geometry link, boolean lineOfSight) {
                        return -1;
                    }
                }
                """);

        assertThat(compare("--propagation", model, "--vary=radio.propagation=umi,broken")
                        .err())
                .contains("pathLossDb returned -1", "--propagation " + model);
    }

    @Test
    void refusesWhatCannotBeUsed() throws IOException {
        Path whole = pattern("Whole", "1");
        Path twin = Files.copy(whole, folder.resolve("Twin.java"));
        Path failing = pattern("Failing", "1; } { Integer.parseInt(\"x\")");
        Map<List<Object>, String> refusals = Map.of(
                List.of("--pattern", "sector.msi"), "expected a Java file",
                List.of("--pattern", WALL), "no class here implements slewsim.radio.AntennaPattern",
                List.of("--pattern", pattern("Slip", "one")), "Slip.java:3: cannot find symbol",
                List.of("--pattern", failing), "(Failing.java:3)",
                List.of("--pattern", pattern("Isotropic", "1")), "a built-in pattern's name",
                List.of("--pattern", whole, "--pattern", twin), "is taken by " + whole,
                List.of("--pattern", whole, "--pattern", COLUMN), "say which to use",
                List.of("--pattern", whole, "--set=array.directivity=8"), "it belongs to the pattern cosine");

        refusals.forEach((options, cause) -> {
            Cli refused = Cli.run(
                    Stream.concat(Stream.of("link", street), options.stream()).toArray());
            assertThat(refused.err()).contains(cause);
            assertThat(refused.status()).isEqualTo(2);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"pattern", "propagation"})
    void initWritesAStarterThatRuns(String kind) {
        Path file = folder.resolve("MyIdea.java");
        Path out = folder.resolve("out");

        assertThat(Cli.ok("init", file, "--kind", kind).out()).contains("slewsim run --" + kind + " " + file);

        Cli.ok("run", "--" + kind, file, "--set=duration_s=1", "--no-report", "--out", out);
        assertThat(out.resolve("scenario.yaml")).content().contains("my_idea");
    }
}
