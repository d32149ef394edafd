package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.plugin.ClassHome;

/** The packaged jars, used from outside the checkout. */
class JarIT {
    @TempDir
    Path temporary;

    @Test
    void doesTheMainJobFromAnEmptyFolder() throws Exception {
        assertThat(slewsim(0, "run")).contains("saho: 60 frames");

        assertThat(work().resolve("results/default-saho"))
                .isDirectoryContaining("glob:**/frames.csv")
                .isDirectoryNotContaining("glob:**/INCOMPLETE");
    }

    @Test
    void aShippedTraceRunsUnderANewPolicyAndAgainFromItsResults() throws Exception {
        slewsim(0, "init", "Mine.java");
        slewsim(0, "run", "drone-trace", "--policy", "Mine.java", "--no-report", "--out", "first");
        slewsim(0, "run", "first/scenario.yaml", "--policy", "Mine.java", "--no-report", "--out", "again");

        assertThat(work().resolve("again/frames.csv")).hasSameBinaryContentAs(work().resolve("first/frames.csv"));
    }

    @Test
    void aShippedNameBesideAFileOfThatNameIsAmbiguous() throws Exception {
        Files.writeString(work().resolve("walkers.yaml"), "seed: 2");

        assertThat(slewsim(2, "run", "walkers")).contains("walkers.yaml is here too");
    }

    @Test
    void theLibraryJarHoldsOnlySlewsimAndNoLoggingConfiguration() throws IOException {
        try (JarFile jar = new JarFile(ClassHome.of(Main.class).toFile())) {
            assertThat(jar.stream().map(JarEntry::getName))
                    .contains("META-INF/LICENSE")
                    .allMatch(name -> name.startsWith("slewsim/") || name.startsWith("META-INF/"))
                    .noneMatch(name -> name.toLowerCase(Locale.ROOT).contains("log4j"));
        }
    }

    @Test
    void theRunnableJarHoldsNeitherHostNorCluster() throws IOException {
        try (JarFile jar = new JarFile(Program.JAR.toFile())) {
            assertThat(jar.stream().map(JarEntry::getName))
                    .contains("slewsim/shipped/scenarios/paper.yaml")
                    .noneMatch(name -> name.startsWith("desmoj/") || name.startsWith("org/apache/spark/"));
        }
    }

    private Path work() throws IOException {
        return Files.createDirectories(temporary.resolve("my work"));
    }

    private String slewsim(int status, String... arguments) throws Exception {
        Map<String, String> environment =
                Map.of("XDG_CACHE_HOME", temporary.resolve("cache").toString());
        Path jar = temporary.resolve("a slewsim.jar");
        if (!Files.exists(jar)) {
            Files.copy(Program.JAR, jar);
        }
        Object[] line =
                Stream.concat(Stream.of("-jar", jar), Arrays.stream(arguments)).toArray();
        try (Program program = new Program(work(), environment, line)) {
            return program.endsWith(status);
        }
    }
}
