package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.study.Comparison;
import slewsim.model.InputException;

/** Real {@code compare} processes that come to a bad end, and are resumed. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class CompareCrashTest {
    private static final int RUNS = 40;

    /** In a JVM with the property "stall", its sixth run never ends: so the kill always finds the study half done. */
    private static final String STALLING = """
            import java.util.concurrent.Semaphore;
            import slewsim.policy.*;

            public class Stalling implements Policy {
                private static final Semaphore RUNS = new Semaphore(Boolean.getBoolean("stall") ? 5 : 1000);

                public Plan plan(Observation seen) {
                    if (seen.frame() == 0) RUNS.acquireUninterruptibly();
                    return Plan.builder("nothing").build();
                }
            }
            """;

    @TempDir
    private Path folder;

    private Path scenario;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(folder.resolve("small.yaml"), "{duration_s: 2, study: {replications: 20}}");
    }

    private List<String> command(String policies, String... more) {
        return Stream.concat(
                        Stream.of("compare", scenario.toString(), "--policies", policies, "--no-report"),
                        Stream.of(more))
                .toList();
    }

    private Cli inProcess(String policies, Path out) {
        return Cli.run(command(policies, "--out", out.toString()).toArray());
    }

    /** Starts slewsim in the test's folder. */
    private Process start(List<String> launcher, List<String> arguments) throws IOException {
        List<String> words = new ArrayList<>(launcher);
        words.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Dstall=true",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        words.addAll(arguments);
        return new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
    }

    private static String output(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private void assertEndsAsIfUndisturbed(String policies, Path out) throws IOException {
        Path calm = folder.resolve("calm");
        assertThat(inProcess(policies, calm).status()).isZero();
        assertThat(SavedFiles.all(out)).isEqualTo(SavedFiles.all(calm));
        assertThat(SavedFiles.rows(out.resolve("runs.csv"))).hasSize(RUNS);
    }

    @Test
    void aKilledStudyResumesAndEndsWithTheSameFiles() throws Exception {
        String policies = "dynamic," + Files.writeString(folder.resolve("Stalling.java"), STALLING);
        Path out = folder.resolve("out");
        Path journal = out.resolve("runs.jsonl");
        Process process = start(List.of(), command(policies, "--threads", "1", "--out", out.toString()));
        try {
            while (!Files.exists(journal)
                    || Files.readString(journal).chars().filter(c -> c == '\n').count() < 11) {
                assertThat(process.waitFor(20, TimeUnit.MILLISECONDS))
                        .as("slewsim ended early")
                        .isFalse();
            }
            assertThat(inProcess(policies, out).err()).contains("another slewsim is writing results here");
            assertThat(Cli.run(command("fixed", "--force", "--out", out.toString())
                                    .toArray())
                            .err())
                    .contains("another slewsim is writing results here");
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(out.resolve("INCOMPLETE")).exists();
        assertThatThrownBy(() -> Comparison.read(out))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("unfinished");

        assertThat(inProcess(policies, out).err()).contains("11 runs saved, 29 to do");
        assertEndsAsIfUndisturbed(policies, out);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a limit on file size stands in for the full disk")
    void aStudyThatFilledTheDiskResumesByTheSameCommandEvenWithoutOut() throws Exception {
        List<String> command = command("fixed,dynamic");
        Process full = start(List.of("sh", "-c", "ulimit -f 12 && exec \"$@\"", "sh"), command);
        assertThat(output(full)).contains("runs.jsonl: cannot write");
        assertThat(full.waitFor()).isEqualTo(1);

        Process resumed = start(List.of(), command);
        assertThat(output(resumed)).containsPattern("resuming .*: \\d+ runs saved");
        assertThat(resumed.waitFor()).isZero();
        try (Stream<Path> results = Files.list(folder.resolve("results"))) {
            List<Path> outs = results.toList();
            assertThat(outs).hasSize(1);
            assertEndsAsIfUndisturbed("fixed,dynamic", outs.get(0));
        }
    }
}
