package slewsim.internal.trace.paths;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Range;
import slewsim.internal.input.Spelling;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.Unit;
import slewsim.internal.trace.table.Column;
import slewsim.internal.trace.table.Quantity;
import slewsim.internal.trace.table.Row;
import slewsim.internal.trace.table.SpreadsheetText;
import slewsim.internal.trace.table.Table;
import slewsim.radio.PropagationPath;

/** The table that {@code link --paths} prints: a row for each path, and one with empty fields for a link that has none. */
public final class PathTable {
    /** Its columns, by their names. */
    private enum Field {
        TIME_S,
        STATION,
        USER,
        X_M,
        Y_M,
        Z_M,
        BOUNCES,
        LENGTH_M,
        GAIN_DB,
        PHASE_DEG,
        AZIMUTH_DEG,
        ELEVATION_DEG,
        SOURCE_M
    }

    private static final Set<Field> PATH = EnumSet.range(Field.BOUNCES, Field.ELEVATION_DEG);

    /** In a map, a position stands in for the user's name. */
    private record Identity(PathFile.Key key, Optional<Vector3D> positionM) {}

    private final Map<Identity, PathFile.Link> links = new HashMap<>();
    private final Map<Field, Column> columns = new EnumMap<>(Field.class);
    private final Map<Field, Quantity> numbers = new EnumMap<>(Field.class);
    private final PathFile paths;
    private final Table table;
    private final boolean timed;

    private PathTable(TraceFile file, boolean timed) {
        this.timed = timed;
        paths = new PathFile(file.place(), file::share);
        table = new Table(file);
        for (Column column : table.headed()) {
            String name = column.heading().toLowerCase(Locale.ROOT);
            Optional<Field> field = Stream.of(Field.values())
                    .filter(some -> isCalled(some, name))
                    .findFirst();
            if (field.isPresent() && columns.put(field.get(), column) != null) {
                throw table.headerPlace().error("there are two columns called " + Spelling.of(field.get()));
            }
            if (field.isEmpty()
                    && (name.startsWith("source")
                            || Spelling.nearest(name, List.of("source_m")).isPresent())) {
                throw file.error("the column " + column
                        + " would not be read; the distance to a path's source goes in source_m");
            }
        }
        for (Field field : timed
                ? EnumSet.range(Field.TIME_S, Field.ELEVATION_DEG)
                : EnumSet.range(Field.X_M, Field.ELEVATION_DEG)) {
            if (field != Field.STATION && !columns.containsKey(field)) {
                throw file.error("found no header with the column " + Spelling.of(field));
            }
        }
        if (!file.warnings().isEmpty()) {
            throw file.error("a path stands above the header, and would be lost");
        }
        columns.forEach((field, column) -> {
            if (field != Field.STATION && field != Field.USER) {
                numbers.put(field, table.quantity(column, Unit.M));
            }
        });
    }

    /** Reads a table of users at times, or else a map, which needs neither column. Its rows may be in any order. */
    public static PathFile read(TraceFile file, boolean timed) {
        PathTable read = new PathTable(file, timed);
        Stream<Column> ids = Stream.of(Field.STATION, Field.USER).map(read.columns::get);
        read.table.forEachRow(ids.filter(Objects::nonNull).toList(), read::add);
        if (read.links.isEmpty()) {
            throw file.error("no row follows the header");
        }
        return read.paths;
    }

    /** With any signs: "time (s)" and "time_s [s]" are time_s. But x_mm is not x_m. */
    private static boolean isCalled(Field field, String heading) {
        String name = Spelling.of(field);
        String words = name.replace("_", " ?") + "( " + name.replaceFirst(".*_", "") + ")?";
        return heading.replaceAll("[^\\p{L}\\p{N}]++", " ").strip().matches(words);
    }

    private PathFile.Link link(Row row) {
        double timeS = timed || !text(Field.TIME_S, row).isEmpty() ? number(Field.TIME_S, Range.of(0, 1e9), row) : 0;
        PathFile.Key key = new PathFile.Key(timeS, id(Field.STATION, row), id(Field.USER, row));
        if (timed && (key.user().isEmpty() || key.user().chars().anyMatch(Character::isISOControl))) {
            throw row.expected(Objects.requireNonNull(columns.get(Field.USER)), "a name on one line");
        }
        Vector3D userM = new Vector3D(
                number(Field.X_M, Range.COORDINATE, row),
                number(Field.Y_M, Range.COORDINATE, row),
                number(Field.Z_M, Range.COORDINATE, row));
        Identity identity = new Identity(key, timed ? Optional.empty() : Optional.of(userM));
        PathFile.Link link = links.computeIfAbsent(identity, first -> paths.addLink(key, userM, row.place()));
        if (!link.userM().equals(userM)) {
            throw row.place().error("line " + link.place().line() + " has this user elsewhere at the same time");
        }
        return link;
    }

    private void add(Row row) {
        PathFile.Link link = link(row);
        if (PATH.stream().allMatch(field -> text(field, row).isEmpty())) {
            return;
        }
        double lengthM = number(Field.LENGTH_M, PathFile.LENGTH_M, row);
        double bounces = number(Field.BOUNCES, Range.of(0, 1000), row);
        if (bounces != Math.rint(bounces)) {
            throw row.expected(Objects.requireNonNull(columns.get(Field.BOUNCES)), "a whole number");
        }
        PropagationPath path = new PropagationPath(
                Decibels.toLinear(number(Field.GAIN_DB, PathFile.GAIN_DB, row)),
                FastMath.toRadians(number(Field.PHASE_DEG, Range.FINITE, row)),
                lengthM,
                new Vector3D(
                        FastMath.toRadians(number(Field.AZIMUTH_DEG, Range.of(-360, 360), row)),
                        FastMath.toRadians(number(Field.ELEVATION_DEG, Range.of(-90, 90), row))),
                text(Field.SOURCE_M, row).isEmpty() ? lengthM : number(Field.SOURCE_M, PathFile.LENGTH_M, row),
                (int) bounces);
        if (link.paths().contains(path)) {
            throw row.place().error("this path is listed twice, which would double its power");
        }
        if (bounces == 0) {
            paths.placeStation(link.key().station(), link.userM().subtract(lengthM, path.direction()));
        }
        paths.addPath(link, path, row.place());
    }

    /** Empty if there is no such column. */
    private String text(Field field, Row row) {
        Column column = columns.get(field);
        return column == null ? "" : column.in(row);
    }

    private String id(Field field, Row row) {
        return Normalizer.normalize(SpreadsheetText.id(text(field, row)), Normalizer.Form.NFC);
    }

    private double number(Field field, Range range, Row row) {
        return Objects.requireNonNull(numbers.get(field)).in(row, range);
    }
}
