package slewsim.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIf;
import slewsim.internal.input.Node;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Value;
import slewsim.internal.input.Yaml;
import slewsim.internal.mobility.Mover;
import slewsim.internal.mobility.Route;
import slewsim.internal.trace.option.TraceOptions;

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
        return new Value("", Yaml.read(MANIFEST))
                .items("a list").stream()
                        .map(Section::new)
                        .map(entry ->
                                DynamicTest.dynamicTest(entry.required("file").text(), () -> check(entry)));
    }

    private static void check(Section entry) throws IOException {
        String name = entry.required("file").text();
        Node origin = entry.required("origin").node();
        Node options =
                Setting.of("origin", origin).applyTo(entry.required("options").node(), origin);
        Trace trace = Trace.read(FOLDER.resolve(name), TraceOptions.read(Section.of(options)));
        assertThat(trace.format()).hasToString(entry.required("format").text());
        assertThat(trace.movers()).hasSize((int) entry.required("users").integer(1, 1000));

        Map<String, Route> routes = trace.movers().stream().collect(Collectors.toMap(Mover::id, Mover::route));
        List<String> rows = Files.readAllLines(FOLDER.resolve(name + ".expected.csv"));
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            double timeS = Double.parseDouble(cells[0]);
            Vector3D expectedM = new Vector3D(
                    Arrays.stream(cells, 2, 5).mapToDouble(Double::parseDouble).toArray());
            assertThat(routes.get(cells[1]).during(timeS, timeS))
                    .as(row)
                    .anyMatch(
                            leg -> leg.fromM().distance(expectedM) <= (origin instanceof Node.Sequence ? 0.02 : 0.002));
        }
    }
}
