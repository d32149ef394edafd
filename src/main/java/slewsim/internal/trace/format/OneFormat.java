package slewsim.internal.trace.format;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.io.Line;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.sample.RawTrace;

/** The ONE's external movement: a line of bounds, then {@code time id x y}, to which some writers add z. */
final class OneFormat {
    private final RawTrace into;
    private boolean started;
    private int width;

    private OneFormat(RawTrace into) {
        this.into = into;
    }

    static boolean recognises(List<List<String>> lines) {
        return lines.size() > 1
                && isBounds(lines.get(0))
                && lines.stream().skip(1).limit(3).allMatch(OneFormat::isSample);
    }

    static void read(TraceFile source, RawTrace into) throws IOException {
        Line.forEach(source, new OneFormat(into)::line);
    }

    private void line(Line line) {
        List<String> fields = line.fields();
        if (!started) {
            if (!isBounds(fields)) {
                throw line.place().error("expected The ONE's first line: minTime maxTime minX maxX minY maxY");
            }
            started = true;
            return;
        }
        if (!isSample(fields) || (width != 0 && fields.size() != width)) {
            throw line.place()
                    .error("expected time id x y" + (width == 5 ? " z" : "") + ", found "
                            + Spelling.quote(line.text()));
        }
        width = fields.size();
        Vector3D atM = new Vector3D(
                line.number(fields.get(2)),
                line.number(fields.get(3)),
                width == 5 ? line.number(fields.get(4)) : Double.NaN);
        into.add(into.user(fields.get(1), line.place()), line.number(fields.get(0)), atM, line.place());
    }

    private static boolean isBounds(List<String> fields) {
        return (fields.size() == 6 || fields.size() == 8)
                && IntStream.range(0, fields.size() / 2)
                        .allMatch(
                                pair -> Numbers.orNaN(fields.get(2 * pair)) <= Numbers.orNaN(fields.get(2 * pair + 1)));
    }

    private static boolean isSample(List<String> fields) {
        return fields.size() == 4 || fields.size() == 5;
    }
}
