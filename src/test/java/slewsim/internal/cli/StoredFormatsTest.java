package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folders as each released format wrote them. Never write them again: add a folder for a new format. */
class StoredFormatsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"format-1/run, run, frames.csv, rate.png", "format-1/study, compare, summary.csv, curves.png"})
    void storedResultsAreDrawnAndTheirScenarioRunsToTheSameColumns(
            String name, String command, String table, String figure) throws IOException {
        Path stored = copy(Path.of("src/test/resources/stored", name));
        Path again = folder.resolve("again");

        Cli.ok("report", stored);
        Cli.ok(command, stored.resolve("scenario.yaml"), "--no-report", "--out", again);

        assertThat(stored.resolve("report.html")).isNotEmptyFile();
        assertThat(stored.resolve(figure)).isNotEmptyFile();
        List<String> before = Files.readAllLines(stored.resolve(table));
        List<String> now = Files.readAllLines(again.resolve(table));
        assertThat(now).hasSameSizeAs(before);
        assertThat(now.get(0).split(",", -1)).contains(before.get(0).split(",", -1));
    }

    private Path copy(Path source) throws IOException {
        Path target = Files.createDirectory(folder.resolve("stored"));
        try (Stream<Path> files = Files.list(source)) {
            for (Path file : files.toList()) {
                Files.copy(file, target.resolve(file.getFileName()));
            }
        }
        return target;
    }
}
