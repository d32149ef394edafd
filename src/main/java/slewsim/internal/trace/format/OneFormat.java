package slewsim.internal.trace.format;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Numbers;
import slewsim.internal.trace.io.Line;
import slewsim.internal.trace.sample.RawTrace;

/** The ONE's external movement: a line of bounds, then {@code time id x y}, to which some writers add z. */
final class OneFormat {
    private final RawTrace into;
    private boolean started;
    private int width;

    OneFormat(RawTrace into) {
        this.into = into;
    }

    static boolean recognises(List<List<String>> lines) {
        return lines.size() > 1
                && isBounds(lines.get(0))
                && lines.stream().skip(1).limit(3).allMatch(OneFormat::isSample);
    }

    void read(Line line) {
        List<String> fields = line.fields();
        if (!started) {
            if (!isBounds(fields)) {
                throw line.place().error("expected The ONE's first line: minTime maxTime minX maxX minY maxY");
            }
            started = true;
            return;
        }
        if (!isSample(fields) || (width != 0 && fields.size() != width)) {
            throw line.expected("time id x y" + (width == 5 ? " z" : ""));
        }
        width = fields.size();
        double zM = width == 5 ? line.number(fields.get(4)) : Double.NaN;
        Vector3D atM = new Vector3D(line.number(fields.get(2)), line.number(fields.get(3)), zM);
        into.add(into.user(fields.get(1), line.place()), line.number(fields.get(0)), atM, line.place());
    }

    private static boolean isBounds(List<String> fields) {
        double[] ends = fields.stream().mapToDouble(Numbers::orNaN).toArray();
        return (ends.length == 6 || ends.length == 8)
                && IntStream.range(0, ends.length / 2).allMatch(pair -> ends[2 * pair] <= ends[2 * pair + 1]);
    }

    private static boolean isSample(List<String> fields) {
        return fields.size() == 4 || fields.size() == 5;
    }
}
