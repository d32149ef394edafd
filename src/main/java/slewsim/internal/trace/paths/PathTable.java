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
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Spelling;
import slewsim.internal.limit.Heap;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.trace.io.FileMemory;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.Unit;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.table.Columns.Column;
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

    private final PathFile file = new PathFile();
    private final Map<Identity, PathFile.Link> links = new HashMap<>();
    private final Map<Field, Column> columns = new EnumMap<>(Field.class);
    private final Table table;
    private final boolean timed;

    private PathTable(TraceFile source, boolean timed) {
        this.timed = timed;
        RawTrace remarks = new RawTrace(source, TraceOptions.none(TraceOptions.Content.PATHS), Heap.available());
        table = new Table(source, remarks);
        for (Field field : Field.values()) {
            boolean optional = field == Field.STATION
                    || field == Field.SOURCE_M
                    || (!timed && (field == Field.TIME_S || field == Field.USER));
            table.columns().named(Spelling.of(field)).ifPresent(column -> columns.put(field, column));
            if (!optional && !columns.containsKey(field)) {
                throw source.place().error("found no header with the column " + Spelling.of(field));
            }
        }
        if (!remarks.warnings().isEmpty()) {
            throw source.place().error("a path stands above the header, and would be lost");
        }
        for (Column other : table.unused(List.copyOf(columns.values()))) {
            String name = other.heading().text().toLowerCase(Locale.ROOT);
            if (name.startsWith("source")
                    || Spelling.nearest(name, List.of("source_m")).isPresent()) {
                throw source.place()
                        .error("the column " + other
                                + " would not be read; the distance to a path's source goes in source_m");
            }
        }
        table.learnNumbers(EnumSet.range(Field.X_M, Field.ELEVATION_DEG).stream()
                .map(columns::get)
                .toList());
    }

    /** Reads a table of users at times, or else a map, which needs neither column. Its rows may be in any order. */
    public static PathFile read(TraceFile source, boolean timed) {
        PathTable read = new PathTable(source, timed);
        FileMemory memory = new FileMemory(source, Heap.available(), PathFile.PATH_BYTES);
        List<Column> ids = Stream.of(Field.STATION, Field.USER)
                .map(read.columns::get)
                .filter(Objects::nonNull)
                .toList();
        read.table.forEachRow(ids, (cells, place) -> {
            PathFile.Link link = read.link(cells, place);
            if (!PATH.stream().allMatch(field -> read.text(field, cells).isEmpty())) {
                memory.check(read.add(link, cells, place), read.links.size());
            }
        });
        if (read.links.isEmpty()) {
            throw source.place().error("no row follows the header");
        }
        return read.file;
    }

    private PathFile.Link link(List<String> cells, Place row) {
        double timeS =
                timed || !text(Field.TIME_S, cells).isEmpty() ? number(Field.TIME_S, Range.of(0, 1e9), cells, row) : 0;
        PathFile.Key key = new PathFile.Key(timeS, id(Field.STATION, cells), id(Field.USER, cells));
        if (timed && (key.user().isEmpty() || key.user().chars().anyMatch(Character::isISOControl))) {
            throw row.error("user: expected a name on one line, found " + Spelling.quote(key.user()));
        }
        Vector3D userM = new Vector3D(
                number(Field.X_M, Range.COORDINATE, cells, row),
                number(Field.Y_M, Range.COORDINATE, cells, row),
                number(Field.Z_M, Range.COORDINATE, cells, row));
        PathFile.Link link = links.computeIfAbsent(
                new Identity(key, timed ? Optional.empty() : Optional.of(userM)),
                first -> file.addLink(key, userM, row));
        if (!link.userM().equals(userM)) {
            throw row.error("line " + link.place().line() + " has this user elsewhere at the same time");
        }
        return link;
    }

    private long add(PathFile.Link link, List<String> cells, Place row) {
        double lengthM = number(Field.LENGTH_M, PathFile.LENGTH_M, cells, row);
        double bounces = number(Field.BOUNCES, Range.of(0, 1000), cells, row);
        if (bounces != Math.rint(bounces)) {
            throw row.error("bounces: expected a whole number, found " + Spelling.quote(text(Field.BOUNCES, cells)));
        }
        PropagationPath path = new PropagationPath(
                Decibels.toLinear(number(Field.GAIN_DB, PathFile.GAIN_DB, cells, row)),
                FastMath.toRadians(number(Field.PHASE_DEG, Range.FINITE, cells, row)),
                lengthM,
                new Vector3D(
                        FastMath.toRadians(number(Field.AZIMUTH_DEG, Range.of(-360, 360), cells, row)),
                        FastMath.toRadians(number(Field.ELEVATION_DEG, Range.of(-90, 90), cells, row))),
                text(Field.SOURCE_M, cells).isEmpty() ? lengthM : number(Field.SOURCE_M, PathFile.LENGTH_M, cells, row),
                (int) bounces);
        if (link.paths().contains(path)) {
            throw row.error("this path is listed twice, which would double its power");
        }
        if (bounces == 0) {
            file.placeStation(link.key().station(), link.userM().subtract(lengthM, path.direction()));
        }
        return file.addPath(link, path, row);
    }

    /** Empty if there is no such column. */
    private String text(Field field, List<String> cells) {
        Column column = columns.get(field);
        return column == null ? "" : column.in(cells);
    }

    private String id(Field field, List<String> cells) {
        return Normalizer.normalize(SpreadsheetText.id(text(field, cells)), Normalizer.Form.NFC);
    }

    /** As it is written, but never -0. */
    private double number(Field field, Range range, List<String> cells, Place row) {
        return table.number(Objects.requireNonNull(columns.get(field)), Unit.M, range, cells, row) + 0.0;
    }
}
