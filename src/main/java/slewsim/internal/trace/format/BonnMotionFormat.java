package slewsim.internal.trace.format;

import static slewsim.internal.trace.option.TraceOption.DIMENSIONS;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Numbers;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.io.Line;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.TraceOptions;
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
    static boolean recognises(TraceFile source, List<List<String>> lines) {
        if (lines.isEmpty() || !lines.get(0).stream().limit(FLAT).allMatch(Numbers::isNumber)) {
            return false;
        }
        if (isMarked(source) || source.place().source().matches(".*\\.movements(\\.gz)?")) {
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

    static void read(TraceFile source, RawTrace into) throws IOException {
        int width = width(source, into.options());
        boolean heights = width == SOLID && into.options().get(DIMENSIONS).orElse(3L) == 3;
        into.fact("columns", heights ? "t x y z" : width == FLAT ? "t x y" : "t x y, and a number that is not used");
        Line.forEach(source, line -> {
            double[] numbers = line.numbers();
            Optional<String> fault = misfit(numbers, width);
            if (fault.isPresent()) {
                throw line.place().error(fault.get());
            }
            Samples node = into.user(Integer.toString(into.users().size()), line.place());
            for (int i = 0; i < numbers.length; i += width) {
                Vector3D atM = new Vector3D(numbers[i + 1], numbers[i + 2], heights ? numbers[i + 3] : Double.NaN);
                into.add(node, numbers[i], atM, line.place());
            }
        });
        if (heights && !isMarked(source) && !into.options().has(DIMENSIONS) && looksLikeStatus(into)) {
            into.warn("every z is 0, 1 or 2; if that is the DisasterArea model's status, set trace.dimensions to 2");
        }
    }

    private static boolean mostFit(List<double[]> rows, int width) {
        return 2 * rows.stream().filter(row -> misfit(row, width).isEmpty()).count() > rows.size();
    }

    private static boolean isMarked(TraceFile source) {
        return MARKER.matcher(source.head()).lookingAt();
    }

    /** The numbers in a waypoint. Unless that is stated, a first pass finds which width the lines fit. */
    private static int width(TraceFile source, TraceOptions options) throws IOException {
        if (isMarked(source) || options.is(DIMENSIONS, 3L)) {
            return SOLID;
        }
        long[] misfits = new long[SOLID + 1];
        Line.forEach(source, line -> {
            double[] numbers = line.numbers();
            IntStream.of(FLAT, SOLID)
                    .filter(width -> misfit(numbers, width).isPresent())
                    .forEach(width -> misfits[width]++);
        });
        if (misfits[FLAT] + misfits[SOLID] == 0 && !options.has(DIMENSIONS)) {
            throw source.place()
                    .error("the lines fit both 2D and 3D BonnMotion waypoints; set trace.dimensions to 2 or 3");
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
        Supplier<DoubleStream> heights =
                () -> into.users().values().stream().flatMap(Samples::positions).mapToDouble(Vector3D::getZ);
        return heights.get().allMatch(z -> z == (int) z && z >= 0 && z <= LAST_STATUS)
                && heights.get().anyMatch(z -> z > 0);
    }
}
