package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The log and Ctrl-C belong to a whole JVM, so these tests start their own. */
class LoggingTest {
    private static final String OWN_LOG = """
            appender.file.type = File
            appender.file.name = file
            appender.file.fileName = own.log
            appender.file.immediateFlush = false
            appender.file.layout.type = PatternLayout
            appender.file.layout.pattern = %p %c: %m%n
            rootLogger.level = warn
            rootLogger.appenderRef.file.ref = file
            logger.study.name = slewsim.study
            logger.study.level = debug
            """;

    @TempDir
    Path folder;

    private Program compare(Map<String, String> environment, String... options) throws IOException {
        return Program.slewsim(
                folder,
                environment,
                "-Xmx256m",
                "compare s.yaml --out out --no-report --threads 1 -v " + String.join(" ", options));
    }

    @Test
    void aStudyTellsOfEachRunAndOfWhatItResumes() throws Exception {
        Path scenario = Files.writeString(folder.resolve("s.yaml"), "{duration_s: 2, study: {policies: [fixed, fan]}}");
        Cli.ok("compare", scenario, "--out", folder.resolve("out"), "--no-report", "--replications", 1);

        try (Program resumed = compare(Map.of(), "--replications", "2")) {
            assertThat(resumed.endsWith(0))
                    .containsSubsequence(
                            "INFO  reading saved runs",
                            "INFO  out: fixed, fan at 1 point, 2 replications each",
                            "INFO  doing 2 runs",
                            "INFO  run 1 of 2: fixed, replication 1: mean_rate_bps ",
                            "INFO  run 2 of 2: fan, replication 1: mean_rate_bps ",
                            "INFO  writing tables")
                    .containsOnlyOnce("2 runs saved, 2 to do")
                    .doesNotContain("DEBUG");
        }
    }

    @ParameterizedTest
    @CsvSource({"log.xml, <Configuration", "log.yaml, 'Configuration: {}'", "log.properties, appender.file.type = File"
    })
    void aFileThatLog4jCannotReadIsTreatedAsMissing(String name, String text) throws Exception {
        Files.writeString(folder.resolve(name), text);

        try (Program failed = compare(Map.of("LOG4J_CONFIGURATION_FILE", name))) {
            assertThat(failed.endsWith(2))
                    .contains(name + ": Log4j found no configuration there", "INFO  reading s.yaml")
                    .containsOnlyOnce("s.yaml: no such file")
                    .doesNotContain("\tat ");
        }
    }

    @Test
    void theUsersOwnFileDecidesWhatIsLoggedAndWhereUpToCtrlC() throws Exception {
        Files.writeString(folder.resolve("own.properties"), OWN_LOG);
        Files.writeString(folder.resolve("Greedy.java"), """
                import slewsim.policy.*;

                public class Greedy implements Policy {
                    public Plan plan(Observation seen) {
                        throw new IllegalStateException("no plan today");
                    }
                }
                """);
        Files.writeString(folder.resolve("s.yaml"), "{duration_s: 1e9}");
        Path journal = folder.resolve("out/runs.jsonl");

        try (Program study =
                compare(Map.of("LOG4J_CONFIGURATION_FILE", "own.properties"), "--policies", "Greedy.java,fixed")) {
            study.await("the first run", () -> Files.exists(journal) && Files.size(journal) > 0);
            study.process().toHandle().destroy(); // SIGTERM, which the JVM treats as it does Ctrl-C.

            assertThat(study.endsWith(128 + 15))
                    .contains("slewsim: interrupted; the runs that have ended are saved")
                    .doesNotContain("INFO", "stack trace");
        }
        assertThat(Files.readAllLines(journal)).hasSize(1);
        assertThat(folder.resolve("own.log"))
                .content()
                .contains(
                        "DEBUG slewsim.study: started: ",
                        "WARN slewsim.study: run 1 of 20 failed: ",
                        "no plan today",
                        "ERROR slewsim.printed: interrupted")
                .doesNotContain("reading s.yaml");
    }
}
