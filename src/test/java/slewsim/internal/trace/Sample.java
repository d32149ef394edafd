package slewsim.internal.trace;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.Yaml;
import slewsim.internal.limit.Heap;
import slewsim.internal.mobility.Routes;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.model.InputException;

/** Writes a trace to a folder and reads it, with options in YAML. */
record Sample(Path folder) {
    static Section keys(String options) {
        return Section.of(Yaml.parseValue("{" + options + "}", Place.option("options")));
    }

    Path file(byte[] content) {
        try {
            return Files.write(folder.resolve("trace"), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Selection select(byte[] content, String options) {
        Section keys = keys(options);
        TraceOptions reading = TraceOptions.read(keys);
        Replay replay = Replay.read(keys);
        keys.finish();
        return replay.select(Trace.read(file(content), reading, Heap.available(), share -> {}), Vector3D.ZERO);
    }

    Selection select(String text, String options) {
        return select(text.getBytes(StandardCharsets.UTF_8), options);
    }

    List<String> routes(String text, String options) {
        return Routes.text(select(text, options).movers());
    }

    List<String> routes(String text) {
        return routes(text, "");
    }

    /** All the warnings, a line each. */
    String warnings(String text, String options) {
        Selection selection = select(text, options);
        return String.join("\n", new MotionStatistics(selection.spanned()).warnings(selection.trace()));
    }

    void assertRefused(String text, String options, String... message) {
        assertThatThrownBy(() -> select(text, options).replayed())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(message);
    }

    static byte[] gzip(byte[] content) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }
}
