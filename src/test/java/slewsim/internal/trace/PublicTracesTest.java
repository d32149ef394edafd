package slewsim.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Real files against positions from other tools. Their licences keep them out of the project, so this is skipped unless
 * {@code -Dtraces=FOLDER} names their folder.
 */
class PublicTracesTest {
    // Surefire does not count a failed assumption in a factory as skipped, so this is a condition.
    @TestFactory
    @EnabledIfSystemProperty(named = "traces", matches = ".+", disabledReason = "needs -Dtraces=FOLDER")
    Stream<DynamicTest> positionsAgree() {
        return ReferenceTrace.allIn(Path.of(System.getProperty("traces")))
                .map(file -> DynamicTest.dynamicTest(file.name(), () -> {
                    Trace trace = file.read();
                    assertThat(trace.format())
                            .hasToString(file.entry().required("format").text());
                    file.assertAgrees(trace);
                }));
    }
}
