package slewsim.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.model.InputException;

/** Small files in the shapes that loggers and data sets have. Each reads rightly as it is, or once its advice is taken. */
class OrdinaryFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/cases/ordinary");

    /** What a message must say about a file, and the setting that then answers it. */
    private record Doubt(String advice, String setting) {}

    private static final Map<String, Doubt> DOUBTS = Map.of(
            "ned-frame.csv", new Doubt("trace.axes to ned", "axes=ned"),
            "clock-change.csv", new Doubt("trace.time_zone", "time_zone=Europe/Vienna"),
            "packed-time.csv", new Doubt("trace.time_format to HHmmss", "time_format=HHmmss"),
            "id-reused-at-once.csv", new Doubt("trace.id=[case_id,track_id]", "id=[case_id,track_id]"),
            "legacy-encoding.csv", new Doubt("trace.encoding", "encoding=GBK"),
            "wkt-point.txt", new Doubt("trace.position_order to lat_lon", "position_order=lat_lon"),
            "disaster-area.ns_movements", new Doubt("trace.dimensions to 2", "dimensions=2"),
            "sumo-export.ns2.tcl", new Doubt("trace.presence to listed", "presence=listed"));

    @TestFactory
    Stream<DynamicTest> positionsAgree() {
        return ReferenceTrace.allIn(FOLDER)
                .map(file -> DynamicTest.dynamicTest(file.name(), () -> {
                    Doubt doubt = DOUBTS.get(file.name());
                    if (doubt == null) {
                        file.assertAgrees(file.read());
                        return;
                    }
                    assertThat(said(file)).contains(doubt.advice());
                    assertThat(said(file, doubt.setting())).doesNotContain(doubt.advice());
                    file.assertAgrees(file.read(doubt.setting()));
                }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"px4-reference-point.csv", "degrees-e7.csv", "id-reused-later.csv"})
    void aKnownLayoutNeedsNoOption(String name) throws IOException {
        ReferenceTrace file = ReferenceTrace.allIn(FOLDER)
                .filter(entry -> entry.name().equals(name))
                .findAny()
                .orElseThrow();
        Trace trace = file.read("time_unit=null", "alt_unit=null", "length_unit=null", "time=null", "x=null", "y=null");
        file.assertAgrees(trace);
        assertThat(trace.warnings()).anyMatch(warning -> warning.contains("read as a table from"));
    }

    private static String said(ReferenceTrace file, String... settings) {
        try {
            return String.join("\n", file.read(settings).warnings());
        } catch (InputException e) {
            return e.getMessage();
        }
    }
}
