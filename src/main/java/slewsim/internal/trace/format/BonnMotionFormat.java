package slewsim.internal.trace.format;

import static slewsim.internal.trace.option.TraceOption.DIMENSIONS;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Numbers;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.io.Line;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.Samples;

/** BonnMotion's own format: a line of waypoints for each node, as {@code t x y ...} or {@code t x y z ...}. */
final class BonnMotionFormat {
    private static final int FLAT = 3;
    private static final int SOLID = 4;
    private static final Pattern MARKER = Pattern.compile("\\s*+#3D\\b");

    /** The DisasterArea model writes a status from 0 up to this in the place of z. */
    private static final int LAST_STATUS = 2;

    private BonnMotionFormat() {}

    /**
     * Lines of one waypoint each could as well be the rows of a table, and so could lines of one length that start at
     * different times. Those need a marker or the usual name.
     */
    static boolean recognises(TraceFile file, List<List<String>> lines) {
        if (lines.isEmpty() || !lines.get(0).stream().limit(FLAT).allMatch(Numbers::isNumber)) {
            return false;
        }
        if (isMarked(file) || file.place().source().matches(".*\\.movements(\\.gz)?")) {
            return true;
        }
        List<double[]> rows = lines.stream()
                .map(fields -> fields.stream().mapToDouble(Numbers::orNaN).toArray())
                .toList();
        boolean ragged = rows.stream().anyMatch(row -> row.length != rows.get(0).length);
        boolean together = rows.stream().allMatch(row -> row[0] == rows.get(0)[0]);
        return rows.stream().anyMatch(row -> row.length >= 2 * FLAT)
                && (ragged || together)
                && (rows.size() == 1 || IntStream.of(FLAT, SOLID).anyMatch(width -> mostFit(rows, width)));
    }

    static void read(TraceFile file, RawTrace into) {
        int width = width(file);
        boolean heights = width == SOLID && file.options().get(DIMENSIONS).orElse(3L) == 3;
        file.fact("columns", heights ? "t x y z" : width == FLAT ? "t x y" : "t x y, and a number that is not used");
        Line.forEach(file, line -> {
            double[] numbers = line.numbers();
            misfit(numbers, width).ifPresent(fault -> {
                throw line.place().error(fault);
            });
            Samples node = into.user(Integer.toString(into.users().size()), line.place());
            for (int i = 0; i < numbers.length; i += width) {
                Vector3D atM = new Vector3D(numbers[i + 1], numbers[i + 2], heights ? numbers[i + 3] : Double.NaN);
                into.add(node, numbers[i], atM, line.place());
            }
        });
        if (heights && !isMarked(file) && !file.options().has(DIMENSIONS) && looksLikeStatus(into)) {
            file.warn("every z is 0, 1 or 2; if that is the DisasterArea model's status, set trace.dimensions to 2");
        }
    }

    private static boolean mostFit(List<double[]> rows, int width) {
        return 2 * rows.stream().filter(row -> misfit(row, width).isEmpty()).count() > rows.size();
    }

    private static boolean isMarked(TraceFile file) {
        return MARKER.matcher(file.head()).lookingAt();
    }

    /** The numbers in a waypoint. Unless that is stated, a first pass finds which width the lines fit. */
    private static int width(TraceFile file) {
        if (isMarked(file) || file.options().is(DIMENSIONS, 3L)) {
            return SOLID;
        }
        long[] misfits = new long[SOLID + 1];
        Line.forEach(file, line -> {
            double[] numbers = line.numbers();
            misfits[FLAT] += misfit(numbers, FLAT).isPresent() ? 1 : 0;
            misfits[SOLID] += misfit(numbers, SOLID).isPresent() ? 1 : 0;
        });
        if (misfits[FLAT] + misfits[SOLID] == 0 && !file.options().has(DIMENSIONS)) {
            throw file.error("the lines fit both 2D and 3D BonnMotion waypoints; set trace.dimensions to 2 or 3");
        }
        return misfits[FLAT] <= misfits[SOLID] ? FLAT : SOLID;
    }

    private static Optional<String> misfit(double[] numbers, int width) {
        if (numbers.length % width != 0) {
            return Optional.of(
                    numbers.length + " numbers do not make waypoints of " + (width == FLAT ? "t x y" : "t x y z"));
        }
        for (int i = width; i < numbers.length; i += width) {
            if (numbers[i] < numbers[i - width]) {
                return Optional.of("time goes back from " + Decimal.exact(numbers[i - width]) + " s to "
                        + Decimal.exact(numbers[i]) + " s");
            }
        }
        return Optional.empty();
    }

    private static boolean looksLikeStatus(RawTrace into) {
        return into.positions().mapToDouble(Vector3D::getZ).allMatch(z -> z == (int) z && z >= 0 && z <= LAST_STATUS)
                && into.positions().anyMatch(at -> at.getZ() > 0);
    }
}
