package slewsim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.cli.Program;

/** The examples run on the packaged jar, as the docs say, and the docs quote nothing but them. */
class ExamplesIT {
    private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)```java\n(.*?)```");
    private static final String TEN_TASKS = "(task of \\d s: COMPLETED after 0[.,]\\d+ s\\R){10}10 tasks completed\\R";

    @TempDir
    Path folder;

    @Test
    void theLibraryExampleRuns() throws Exception {
        assertThat(output("library/src/main/java/MotorSpeeds.java", ""))
                .matches("(\\d+ deg/s: \\d+ Mbit/s\\R){3}(frame \\d+: \\d+ Mbit/s\\R){20}Jain's index: 0[.,]\\d+\\R"
                        + "with plans of my own: \\d+ Mbit/s\\R");
    }

    @Test
    void theSsjHostRuns() throws Exception {
        assertThat(output("library/src/main/java/SsjHost.java", "")).matches(TEN_TASKS);
    }

    @Test
    @EnabledIfEnvironmentVariable(
            named = "DESMOJ_JAR",
            matches = ".+",
            disabledReason = "DESMOJ_JAR does not give DESMO-J's classes")
    void theDesmoHostRuns() throws Exception {
        assertThat(output("desmoj/DesmoHost.java", File.pathSeparator + System.getenv("DESMOJ_JAR")))
                .matches(TEN_TASKS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"own-policy", "library", "hosts"})
    void theDocsQuoteTheExamples(String page) throws IOException {
        StringBuilder examples = new StringBuilder();
        try (Stream<Path> tree = Files.walk(Path.of("examples"))) {
            for (Path file :
                    tree.filter(path -> path.toString().endsWith(".java")).toList()) {
                examples.append(squeezed(Files.readString(file)));
            }
        }
        List<String> blocks = JAVA_BLOCK
                .matcher(Files.readString(Path.of("docs", page + ".md")))
                .results()
                .map(match -> squeezed(match.group(1)))
                .toList();

        assertThat(blocks).isNotEmpty().allMatch(examples.toString()::contains);
    }

    /** All that an example prints, on either stream. It must leave no file behind. */
    private String output(String example, String moreClassPath) throws Exception {
        Path source = Path.of("examples", example).toAbsolutePath();
        try (Program program = new Program(folder, Map.of(), "-cp", Program.JAR + moreClassPath, source)) {
            String output = program.endsWith(0);
            assertThat(folder).isEmptyDirectory();
            return output;
        }
    }

    private static String squeezed(String code) {
        return code.replaceAll("\\s+", "");
    }
}
