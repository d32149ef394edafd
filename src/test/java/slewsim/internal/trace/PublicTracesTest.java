package slewsim.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIf;

/**
 * Real files against positions from other tools. Their licences keep them out of the project, so this is skipped unless
 * their folder is there; {@code -Dtraces=FOLDER} names another.
 */
class PublicTracesTest {
    private static final Path FOLDER = Path.of(System.getProperty("traces", "../shared/traces"));
    private static final Path MANIFEST = FOLDER.resolve("manifest.json");

    static boolean tracesArePresent() {
        return Files.exists(MANIFEST);
    }

    // Surefire does not count a failed assumption in a factory as skipped, so this is a condition.
    @TestFactory
    @EnabledIf(value = "tracesArePresent", disabledReason = "no public traces; -Dtraces=FOLDER names their folder")
    Stream<DynamicTest> positionsAgree() {
        return ReferenceTrace.allIn(FOLDER)
                .map(file -> DynamicTest.dynamicTest(file.name(), () -> {
                    Trace trace = file.read();
                    assertThat(trace.format())
                            .hasToString(file.entry().required("format").text());
                    file.assertAgrees(trace);
                }));
    }
}
