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
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Value;
import slewsim.internal.input.Yaml;
import slewsim.internal.limit.Heap;
import slewsim.internal.mobility.Mover;
import slewsim.internal.mobility.Route;
import slewsim.internal.trace.option.TraceOptions;

/** An entry of a manifest: a trace, its options, and the positions that another tool found in it. */
record ReferenceTrace(Path folder, Section entry) {
    static Stream<ReferenceTrace> allIn(Path folder) {
        return new Value("", Yaml.read(folder.resolve("manifest.json")))
                .items("a list").stream().map(entry -> new ReferenceTrace(folder, new Section(entry)));
    }

    String name() {
        return entry.required("file").text();
    }

    /** Reads the file with the manifest's options and some more, each as KEY=VALUE. */
    Trace read(String... settings) {
        Node origin = entry.required("origin").node();
        Node options =
                Setting.of("origin", origin).applyTo(entry.required("options").node(), origin);
        for (String setting : settings) {
            options = Setting.parse("--set", setting).applyTo(options, options);
        }
        return Trace.read(
                folder.resolve(name()), TraceOptions.read(Section.of(options)), Heap.available(), share -> {});
    }

    /** Checks the users and their positions: to 2 mm, or to 2 cm if they were degrees. */
    void assertAgrees(Trace trace) throws IOException {
        assertThat(trace.movers()).hasSize((int) entry.required("users").integer(1, 1000));
        double toleranceM = entry.required("origin").node() instanceof Node.Sequence ? 0.02 : 0.002;
        Map<String, Route> routes = trace.movers().stream().collect(Collectors.toMap(Mover::id, Mover::route));
        List<String> rows = Files.readAllLines(folder.resolve(name() + ".expected.csv"));
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            double timeS = Double.parseDouble(cells[0]);
            Vector3D expectedM = new Vector3D(
                    Arrays.stream(cells, 2, 5).mapToDouble(Double::parseDouble).toArray());
            assertThat(routes.get(cells[1]).during(timeS, timeS))
                    .as(row)
                    .anyMatch(leg -> leg.fromM().distance(expectedM) <= toleranceM);
        }
        for (Section absent : entry.sections("absent", List.of())) {
            double timeS = absent.required("time_s").number(Range.FINITE);
            assertThat(routes.get(absent.required("user").text()).during(timeS, timeS))
                    .isEmpty();
        }
    }
}
