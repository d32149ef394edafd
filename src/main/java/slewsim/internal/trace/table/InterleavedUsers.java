package slewsim.internal.trace.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.trace.table.Columns.Column;

/** Finds the ids in a table that was read as one user's: they split its zigzag into short paths that run side by side. */
final class InterleavedUsers {
    private static final int MOST_ROWS = 2000;

    private record Row(double timeS, Vector3D atM, List<String> cells) {}

    /** The steps between each row and the last one of its group, summed, as seen from above. */
    private record Travel(double length, double seconds) {}

    private final List<Row> rows = new ArrayList<>();

    /** Keeps the table's first rows. */
    void add(double timeS, Vector3D atM, List<String> cells) {
        if (rows.size() < MOST_ROWS) {
            rows.add(new Row(timeS, atM, List.copyOf(cells)));
        }
    }

    /** The first of these columns whose groups overlap in time, and together travel under half as far as one user. */
    Optional<Column> among(List<Column> columns) {
        rows.sort(Comparator.comparingDouble(Row::timeS));
        if (!zigzags()) {
            return Optional.empty();
        }
        Travel alone = travel(cells -> "");
        return columns.stream()
                .filter(column -> {
                    Travel apart = travel(column::in);
                    return apart.seconds() > alone.seconds() && 2 * apart.length() < alone.length();
                })
                .findFirst();
    }

    /** Whether the path turns back at a tenth of its rows or more. Laps would split into groups too, but are smooth. */
    private boolean zigzags() {
        long reversals = IntStream.range(2, rows.size())
                .filter(i -> step(rows.get(i - 2), rows.get(i - 1)).dotProduct(step(rows.get(i - 1), rows.get(i))) < 0)
                .count();
        return 10 * reversals >= rows.size();
    }

    private static Vector3D step(Row from, Row to) {
        return new Vector3D(
                to.atM().getX() - from.atM().getX(),
                to.atM().getY() - from.atM().getY(),
                0);
    }

    private Travel travel(Function<List<String>, String> group) {
        Map<String, Row> latest = new HashMap<>();
        double length = 0;
        double seconds = 0;
        for (Row row : rows) {
            Row last = latest.put(group.apply(row.cells()), row);
            if (last != null) {
                length += step(last, row).getNorm();
                seconds += row.timeS() - last.timeS();
            }
        }
        return new Travel(length, seconds);
    }
}
