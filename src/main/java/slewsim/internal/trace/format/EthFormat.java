package slewsim.internal.trace.format;

import static slewsim.internal.trace.option.TraceOption.FRAME_RATE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Numbers;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.io.Line;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.Samples;

/** The ETH and UCY pedestrians: {@code frame id x y}, or the eight columns {@code frame id x z y vx vz vy}. */
final class EthFormat {
    /** The data sets' samples are 0.4 s apart: 10 frames at 25 a second, or 6 at 15. */
    private static final Map<Double, Double> RATE_BY_STEP = Map.of(10.0, 25.0, 6.0, 15.0);

    private static final Pattern BLANK_BETWEEN_DIGITS = Pattern.compile("\\d\\s++[-+]?\\d");

    private final TraceFile file;
    private final RawTrace into;
    private int width;

    EthFormat(TraceFile file, RawTrace into) {
        this.file = file;
        this.into = into;
    }

    /** Whole frames and ids, where some id comes again and never twice in a frame. */
    static boolean recognises(List<List<String>> lines) {
        List<List<Double>> rows = lines.stream()
                .filter(fields -> fields.size() == 4 || fields.size() == 8)
                .map(fields -> List.of(Numbers.orNaN(fields.get(0)), Numbers.orNaN(fields.get(1))))
                .filter(frameAndId -> frameAndId.get(0) % 1 == 0 && frameAndId.get(1) % 1 == 0)
                .toList();
        long distinct = rows.stream().distinct().count();
        long ids = rows.stream().map(row -> row.get(1)).distinct().count();
        // A few faulty lines do not hide the format: the reader then says where they are.
        return rows.size() > 0.9 * lines.size() && distinct > 0.9 * rows.size() && ids <= 0.9 * distinct;
    }

    void read() {
        Line.forEach(file, this::line);
        if (into.users().isEmpty()) {
            return;
        }
        double frameRate = file.options().get(FRAME_RATE).orElseGet(this::usualFrameRate);
        into.users().values().forEach(user -> user.changeTimes(frame -> frame / frameRate));
        into.mark(RawTrace.Trait.FRAMED);
        file.fact("columns", columns() + ", at " + Decimal.exact(frameRate) + " frames a second");
    }

    private String columns() {
        return width == 8 ? "frame id x z y vx vz vy" : "frame id x y";
    }

    private void line(Line line) {
        double[] row = withBlanks(line).numbers();
        if ((width == 0 ? row.length != 4 && row.length != 8 : row.length != width) || row[1] % 1 != 0) {
            throw line.expected(columns() + " with a whole id");
        }
        width = row.length;
        Vector3D atM = width == 4 ? new Vector3D(row[2], row[3], Double.NaN) : new Vector3D(row[2], row[4], row[3]);
        into.add(into.user(Decimal.exact(row[1]), line.place()), row[0], atM, line.place());
    }

    /** A line as a spreadsheet saves it, with semicolons or commas between its cells, or in quotes as one cell. */
    private static Line withBlanks(Line line) {
        String text = line.text().replace('"', ' ').strip();
        boolean decimalCommas =
                text.contains(";") || BLANK_BETWEEN_DIGITS.matcher(text).find();
        return new Line(text.replace(';', ' ').replace(',', decimalCommas ? '.' : ' '), line.place());
    }

    private double usualFrameRate() {
        Map<Double, Long> steps = new TreeMap<>();
        for (Samples user : into.users().values()) {
            user.sort();
            user.stepsS().forEach(step -> steps.merge(step, 1L, Long::sum));
        }
        double step = steps.isEmpty() ? 0 : Collections.max(steps.keySet(), Comparator.comparing(steps::get));
        Double rate = RATE_BY_STEP.get(step);
        if (rate == null) {
            throw file.error("read as ETH/UCY's frame, id, x, y, but samples " + Decimal.exact(step)
                    + " frames apart do not tell the frame rate; set trace.frame_rate (1 if these are seconds)");
        }
        file.warn("the file gives no frame rate; took " + Decimal.exact(rate)
                + " a second, so that samples are 0.4 s apart. If not, set trace.frame_rate (ETH's seq_eth has 15)");
        return rate;
    }
}
