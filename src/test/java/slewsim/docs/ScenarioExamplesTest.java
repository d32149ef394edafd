package slewsim.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.cli.Cli;

/** The scenarios on these pages are whole, and run as they stand. */
class ScenarioExamplesTest {
    @ParameterizedTest
    @ValueSource(strings = {"compare", "scenarios", "realism", "places"})
    void theyRun(String page, @TempDir Path folder) throws IOException {
        Files.copy(Path.of("src/test/resources/cases/places/town.osm"), folder.resolve("map.osm"));
        for (String yaml : Page.read(Path.of("docs", page + ".md")).blocks("yaml")) {
            Path file = Files.writeString(folder.resolve("example.yaml"), yaml);
            Cli.ok(
                    "compare",
                    file,
                    "--set=duration_s=1",
                    "--replications=1",
                    "--no-report",
                    "--force",
                    "--out",
                    folder.resolve("out"));
        }

        assertThat(folder.resolve("out/runs.csv")).isNotEmptyFile();
    }
}
