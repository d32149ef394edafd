package slewsim.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.cli.Cli;

/** Folders as each released format wrote them. Never write them again: add a folder for a new format. */
class StoredFormatsTest {
    private static final Path STORED = Path.of("src/test/resources/stored");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"format-1/run, rate.png", "format-1/study, curves.png"})
    void storedResultsAreDrawnAndKeepTheirValues(String name, String figure) throws IOException {
        for (Path file : files(STORED.resolve(name))) {
            Files.copy(file, folder.resolve(file.getFileName()));
        }

        Cli.ok("report", folder);

        assertThat(folder.resolve("report.html")).isNotEmptyFile();
        assertThat(folder.resolve(figure)).isNotEmptyFile();
        Pins.assertValuesHold(name, values(STORED.resolve(name)), values(folder));
    }

    @ParameterizedTest
    @CsvSource({"format-1/run, run", "format-1/study, compare"})
    void aStoredScenarioRunsToTheStoredValues(String name, String command) throws IOException {
        Cli.ok(command, STORED.resolve(name).resolve("scenario.yaml"), "--no-report", "--out", folder);

        Pins.assertValuesHold(name, values(STORED.resolve(name)), values(folder));
    }

    private static Map<String, String> values(Path results) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        for (Path file : files(results)) {
            String name = file.getFileName().toString();
            Map<String, String> ofFile = switch (name) {
                case "summary.json", "study.json" -> Values.fields(Files.readString(file));
                case "scenario.yaml" -> Values.keys(file);
                default -> name.endsWith(".csv") ? cells(file) : Map.of();
            };
            ofFile.forEach((place, value) -> values.put(name + " " + place, value));
        }
        return values;
    }

    private static Map<String, String> cells(Path table) throws IOException {
        Map<String, String> cells = new LinkedHashMap<>();
        Values.columns(table).forEach((name, column) -> {
            cells.put(name + " rows", String.valueOf(column.size()));
            for (int row = 0; row < column.size(); row++) {
                cells.put(name + " in row " + (row + 1), column.get(row));
            }
        });
        return cells;
    }

    private static List<Path> files(Path results) throws IOException {
        try (Stream<Path> files = Files.list(results)) {
            return files.sorted().toList();
        }
    }
}
