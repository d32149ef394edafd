package slewsim.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.cli.Main;
import slewsim.internal.cli.Program;
import slewsim.internal.results.Rows;

/** Runs the tutorial's commands in bash, as the page has them, but on a shorter part of the trace. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the tutorial needs bash")
class TutorialTest {
    private static final Page TUTORIAL = Page.read(Path.of("docs/tutorial.md"));
    private static final String DURATION = "duration_s=30";

    @TempDir
    Path checkout;

    @Test
    void itsCommandsLeadFromTheTraceToTheFigure() throws Exception {
        String commands = String.join("", TUTORIAL.blocks("sh"));
        assertThat(commands).contains(DURATION);

        String printed =
                inBash(commands.replace(DURATION, "duration_s=1").replace("replications: 6", "replications: 2"));

        assertThat(printed).contains(TUTORIAL.blocks("text").get(0), "radio.noise_figure_db=27");
        Path study = checkout.resolve("results/junction");
        assertThat(Stream.of("../first/report.html", "differences.png", "differences.pdf"))
                .allSatisfy(name -> assertThat(study.resolve(name)).isNotEmptyFile());
        assertThat(Rows.of(study.resolve("summary.csv")))
                .filteredOn(row -> Rows.number(row, "motor_energy_j") == 0)
                .extracting(row -> row.get("policy"))
                .as("the baseline pays for no motors")
                .containsExactly("best_fixed", "best_fixed");
    }

    /** The folder gets the tutorial's inputs, and a launcher that runs the classes under test without building them. */
    private String inBash(String commands) throws IOException, InterruptedException {
        for (String file : List.of("scenarios/street-mmwave.yaml", "traces/junction.fcd.xml.gz")) {
            Path copy = checkout.resolve(file);
            Files.createDirectories(copy.getParent());
            Files.copy(Path.of(file), copy);
        }
        Path launcher = Files.writeString(
                checkout.resolve("slewsim"),
                "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"\n");
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(joining(File.pathSeparator));
        Map<String, String> environment = Map.of("JAVA", Program.JAVA, "CLASSPATH", classPath);
        try (Program bash = new Program(List.of("bash", "-e", "-c", commands), checkout, environment)) {
            return bash.endsWith(0);
        }
    }
}
