package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports on Java runtimes that lack what a desktop has. */
class ReportIT {
    @TempDir
    Path folder;

    private String run(List<String> javaOptions, String... options) throws Exception {
        Object[] arguments = Stream.of(
                        javaOptions,
                        List.of("-jar", Program.JAR, "run", "--set", "duration_s=2", "--out", "out"),
                        List.of(options))
                .flatMap(List::stream)
                .toArray();
        try (Program java = new Program(folder, Map.of(), arguments)) {
            return java.endsWith(0);
        }
    }

    @Test
    void withoutAReportNothingOfAwtIsLoaded() throws Exception {
        run(List.of("-Xlog:class+load:file=classes.log"), "--no-report");

        assertThat(Files.readAllLines(folder.resolve("classes.log")))
                .anyMatch(line -> line.contains("RunCommand"))
                .noneMatch(line -> line.contains("jrt:/java.desktop") || line.contains(" java.awt."));
    }

    @Test
    void figuresNeedNoFontOfTheSystem() throws Exception {
        String output = run(List.of("-Xlog:class+load:file=classes.log"));

        assertThat(output).doesNotContain("cannot draw");
        assertThat(folder.resolve("out/rate.png")).isNotEmptyFile();
        assertThat(Files.readAllLines(folder.resolve("classes.log")))
                .noneMatch(line -> line.contains("sun.font.FontManager") || line.contains("FontMapper"));
    }

    @Test
    void withoutGraphicsThePageIsStillWrittenAndAWarningSaysWhatToInstall() throws Exception {
        String output = run(List.of("--limit-modules", "java.base,java.xml,java.logging"));

        assertThat(output).contains("warning: all else is written", "install one with the java.desktop module");
        assertThat(folder.resolve("out/report.html")).isNotEmptyFile();
        assertThat(folder.resolve("out/summary.json")).isNotEmptyFile();
    }
}
