package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static slewsim.internal.cli.SavedFiles.number;
import static slewsim.internal.cli.SavedFiles.rows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.results.store.FileRecord;

class ReproduceCommandTest {
    private static final List<String> SCHEMES = List.of("fixed", "static_paper", "static_best", "ideal");

    @TempDir
    private static Path out;

    @BeforeAll
    static void reproduce() {
        Cli.ok("reproduce", "--drops", 20, "--out", out);
    }

    /** Mbit/s over 2,000 drops, from an independent implementation. */
    @ParameterizedTest
    @CsvSource({
        "directivity, directivity, 2, 223.5 249.3 250.0 253.4",
        "directivity, directivity, 4, 205.7 255.4 257.2 260.9",
        "directivity, directivity, 8, 165.7 262.0 264.9 268.9",
        "cap, max_zenith_deg, 30, 205.7 246.3 246.6 249.1",
        "cap, max_zenith_deg, 90, 205.7 255.5 257.5 261.3",
        "antennas, antennas, 36, 225.0 273.9 275.6 279.4"
    })
    void theIntervalsHoldAnIndependentImplementationsMeans(String table, String column, String value, String means)
            throws IOException {
        List<Map<String, String>> rows = rows(out.resolve("paper_" + table + ".csv")).stream()
                .filter(row -> value.equals(row.get(column)))
                .toList();
        assertThat(rows).extracting(row -> row.get("scheme")).isEqualTo(SCHEMES);
        String[] expected = means.split(" ", -1);
        for (int i = 0; i < expected.length; i++) {
            assertThat(1e6 * Double.parseDouble(expected[i]))
                    .as(SCHEMES.get(i))
                    .isBetween(number(rows.get(i), "ci95_low"), number(rows.get(i), "ci95_high"));
        }
    }

    @Test
    void convergenceStartsFromTheFixedArray() throws IOException {
        Map<String, String> start = rows(out.resolve("paper_convergence.csv")).get(0);
        assertThat(number(start, "settled_share")).isZero();
        assertThat(number(start, "mean_rate_bps"))
                .isCloseTo(
                        number(rows(out.resolve("paper_directivity.csv")).get(0), "mean_rate_bps"),
                        withinPercentage(1e-6));
    }

    @Test
    void antennasThatCannotTurnGainNothing() throws IOException {
        assertThat(rows(out.resolve("paper_cap.csv")).subList(0, SCHEMES.size()))
                .allSatisfy(row -> assertThat(number(row, "gain")).isCloseTo(0, within(1e-8)));
    }

    @Test
    void threeFiguresAreDrawnAndEveryFileIsRecorded() throws IOException {
        Set<String> names = SavedFiles.all(out).keySet();
        assertThat(new FileRecord(out).names()).hasSize(names.size() - 1);
        assertThat(names)
                .filteredOn(name -> name.endsWith(".png"))
                .containsExactly("paper_antennas.png", "paper_cap.png", "paper_convergence.png");
    }

    @Test
    void threadsChangeNothing(@TempDir Path one, @TempDir Path many) throws IOException {
        Cli.ok("reproduce", "--drops", 2, "--no-report", "--threads", 1, "--out", one);
        Cli.ok("reproduce", "--drops", 2, "--no-report", "--threads", 4, "--out", many);
        assertThat(SavedFiles.all(many)).isEqualTo(SavedFiles.all(one));
    }
}
