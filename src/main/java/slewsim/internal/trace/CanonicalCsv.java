package slewsim.internal.trace;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Metered;
import slewsim.internal.mobility.Mover;
import slewsim.internal.mobility.Route;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.table.SpreadsheetText;
import slewsim.internal.trace.table.TableReader;
import slewsim.model.InputException;

/**
 * Writes motion as a CSV trace that reads back to the same legs, bit for bit.
 *
 * <p>Users come one after another, in their order. A jump is two rows of one time, and {@value TableReader#LEAVES} is 1 on the
 * last row before an absence. A user who stays beyond the end has 0 on its last row.
 */
public final class CanonicalCsv {
    private final CsvWriter csv;

    private CanonicalCsv(Writer out) {
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    }

    /** Whether a file starts as those written here do. */
    public static boolean isIn(Path file) {
        try {
            return TraceFile.of(file).head().startsWith(String.join(",", TableReader.CANONICAL_HEADER));
        } catch (InputException e) {
            // Options may yet make it readable; if not, reading it says why.
            return false;
        }
    }

    /**
     * Writes the motion from {@code startS} to {@code endS}. If the first user is absent at either, a row of its own
     * marks that time, so that a replay has the same clock and span.
     *
     * @param progress is told how far through the users and their time the work has come, from 0 to 1
     */
    public static void write(List<Mover> movers, double startS, double endS, Writer out, DoubleConsumer progress)
            throws IOException {
        if (endS == startS) {
            // Users who only stand have no span, and it takes two rows to say that one stays.
            write(movers, startS, startS + 1, out, progress);
            return;
        }
        CanonicalCsv writer = new CanonicalCsv(out);
        writer.csv.writeRecord(TableReader.CANONICAL_HEADER);
        UnaryOperator<Route> within = route -> route.during(startS, endS).lasting();
        List<Mover> present = movers.stream()
                .filter(mover -> !within.apply(mover.route()).isEmpty())
                .toList();
        List<Mover> parts = Mover.changed(Metered.movers(present, startS, endS, progress), within);
        boolean started = Mover.changed(present, within).stream()
                .anyMatch(mover -> mover.route().startS() == startS);
        boolean ended = parts.stream().anyMatch(mover -> mover.route().legs().anyMatch(leg -> leg.endS() == endS));
        for (int i = 0; i < parts.size(); i++) {
            Mover mover = parts.get(i);
            if (i == 0 && !started) {
                writer.row(startS, mover, mover.route().iterator().next().fromM(), true);
            }
            Leg last = writer.legs(mover);
            boolean stays =
                    last.endS() == endS && staysBeyond(endS, present.get(i).route());
            writer.row(last.endS(), mover, last.toM(), !stays);
            if (i == 0 && !ended) {
                writer.row(endS, mover, last.toM(), true);
            }
        }
        writer.csv.flush();
    }

    /** Writes where the users are at each of {@code timesS}. A user is listed at its last instant too. */
    public static void writePositions(List<Mover> movers, List<Double> timesS, Writer out, DoubleConsumer progress)
            throws IOException {
        NavigableMap<Double, Map<String, Vector3D>> found = new TreeMap<>();
        timesS.forEach(timeS -> found.put(timeS + 0.0, new LinkedHashMap<>()));
        for (Mover mover : Metered.movers(movers, 0, found.lastKey(), progress)) {
            for (Leg leg : mover.route().during(found.firstKey(), found.lastKey())) {
                found.subMap(leg.startS(), true, leg.endS(), true)
                        .forEach((timeS, users) -> users.put(mover.id(), leg.positionAt(timeS)));
            }
        }
        CanonicalCsv writer = new CanonicalCsv(out);
        writer.csv.writeRecord("time_s", "user", "x_m", "y_m", "z_m");
        found.forEach((timeS, users) -> users.forEach((id, atM) -> writer.csv.writeRecord(cells(timeS, id, atM))));
        writer.csv.flush();
    }

    private static boolean staysBeyond(double timeS, Route route) {
        return route.during(timeS, timeS + 1).lasting().startS() == timeS;
    }

    /** Writes a user's legs, of which there is one at least, up to the start of the last. Returns that leg. */
    private Leg legs(Mover mover) {
        Iterator<Leg> legs = mover.route().iterator();
        Leg leg = legs.next();
        row(leg.startS(), mover, leg.fromM(), false);
        while (legs.hasNext()) {
            Leg next = legs.next();
            boolean leaves = next.startS() > leg.endS();
            row(leg.endS(), mover, leg.toM(), leaves);
            if (leaves || !next.fromM().equals(leg.toM())) {
                row(next.startS(), mover, next.fromM(), false);
            }
            leg = next;
        }
        return leg;
    }

    private void row(double timeS, Mover mover, Vector3D atM, boolean leaves) {
        List<String> cells = cells(timeS, mover.id(), atM);
        cells.add(leaves ? "1" : "0");
        csv.writeRecord(cells);
    }

    private static List<String> cells(double timeS, String id, Vector3D atM) {
        List<String> cells = new ArrayList<>(List.of(Decimal.exact(timeS), SpreadsheetText.cell(id)));
        Arrays.stream(atM.toArray()).mapToObj(Decimal::exact).forEach(cells::add);
        return cells;
    }
}
