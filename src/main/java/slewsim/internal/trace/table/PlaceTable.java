package slewsim.internal.trace.table;

import static slewsim.internal.trace.option.TraceOption.FRAME_RATE;
import static slewsim.internal.trace.option.TraceOption.TIME_FORMAT;
import static slewsim.internal.trace.option.TraceOption.TIME_UNIT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Spelling;
import slewsim.internal.limit.Heap;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.TraceOptions.Role;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.RawTrace.Trait;
import slewsim.internal.trace.sample.Samples;
import slewsim.internal.trace.table.Columns.Column;

/** A table of positions without times: users who stand still, or the sites of stations. */
public final class PlaceTable {
    /**
     * The sites of a table.
     *
     * @param byId in the file's order: x and y, or longitude and latitude, and the antennas' height or NaN
     */
    public record Sites(Map<String, Vector3D> byId, boolean geographic, List<String> warnings) {}

    /** What spreadsheets call a row under their data. With no time to be amiss, it would pass for one more place. */
    private static final Pattern SUM = Pattern.compile("(?i)(grand )?total|sum|average|mean");

    private PlaceTable() {}

    /** Registers of masts give the altitude of the ground, which is no antenna's height unless an option says so. */
    public static Sites sites(TraceFile source, TraceOptions options) {
        RawTrace into = new RawTrace(source, options, Heap.available());
        return into.rewording(() -> {
            Table table = new Table(source, into);
            Columns columns = table.columns();
            for (String name : List.of("site_id", "station_id", "bs_id")) {
                columns = columns.preferring(Role.ID, name);
            }
            if (!columns.isChosen(Role.ALT)
                    && Columns.mentioning(columns.candidates(Role.ALT), "alt.*|ele.*")
                            .isPresent()) {
                columns = columns.preferring(Role.Z, TraceOptions.NONE);
            }
            List<Column> unused = read(table, columns, "s", into);
            if (!unused.isEmpty()) {
                into.warn("these columns were not read: " + Columns.list(unused));
            }
            Map<String, Vector3D> byId = new LinkedHashMap<>();
            into.users().forEach((id, samples) -> byId.put(id, samples.position(0)));
            if (byId.isEmpty()) {
                throw source.place().error("the table holds no site");
            }
            return new Sites(Collections.unmodifiableMap(byId), into.is(Trait.GEOGRAPHIC), into.warnings());
        });
    }

    /** Whether a table of sites has latitudes and longitudes. It reads only the head. */
    public static boolean isGeographic(TraceFile source, TraceOptions options) {
        RawTrace into = new RawTrace(source, options, Heap.available());
        return into.rewording(() -> {
            Table table = new Table(source, into);
            return HorizontalColumns.find(table.columns(), table.sample(), into).geographic();
        });
    }

    /** Whether the user says so, or else nothing speaks of a time: no option, no name, and no column that only grows. */
    static boolean hasNoTimes(Table table, RawTrace into) {
        Columns columns = table.columns();
        if (columns.isChosen(Role.TIME)) {
            return columns.all(Role.TIME).isEmpty();
        }
        return columns.namePosition()
                && !columns.suggests(Role.TIME)
                && !columns.options().has(TIME_UNIT)
                && !columns.options().has(TIME_FORMAT)
                && !into.options().has(FRAME_RATE)
                && columns.withoutRole().stream()
                        .noneMatch(
                                column -> grows(column.filledIn(table.sample()).toList()));
    }

    private static boolean grows(List<String> cells) {
        double[] numbers = cells.stream()
                .mapToDouble(cell -> Numbers.orNaN(cell.replace(',', '.').replaceAll("(?<=\\d)[-:/TZ ]|\\+.*", "")))
                .toArray();
        return numbers.length > 1
                && numbers[numbers.length - 1] > numbers[0]
                && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] >= numbers[i - 1]);
    }

    static void readUsers(Table table, RawTrace into) {
        List<Column> unused = read(table, table.columns(), "", into);
        into.mark(Trait.OPEN_ENDED);
        if (!unused.isEmpty() && !table.columns().isChosen(Role.TIME)) {
            into.warn(
                    "found no column for time, so each row is a user who stands still; set trace.time to none if so, or else to one of "
                            + Columns.list(unused));
        }
    }

    /** Gives each row one sample, at the time 0. Rows without ids are numbered. Returns the columns that have no role. */
    private static List<Column> read(Table table, Columns columns, String prefix, RawTrace into) {
        PositionColumns position = new PositionColumns(table, columns);
        IdColumns id = new IdColumns(columns.all(Role.ID));
        List<Column> used = new ArrayList<>(id.columns());
        used.addAll(position.columns());
        List<Column> unused = table.unused(used);
        table.forEachRow(id.columns(), (cells, place) -> {
            Optional<Vector3D> at = position.in(cells, place);
            if (at.isEmpty()) {
                into.count("rows without a position were passed over", place);
                return;
            }
            if (SUM.matcher(id.in(cells)).matches()) {
                throw place.error("the row " + Spelling.quote(id.in(cells))
                        + " seems to sum up the others; delete it, or give it another id");
            }
            Samples one = into.user(id.isEmpty() ? prefix + into.users().size() : id.in(cells), place);
            if (one.size() > 0) {
                throw place.error("the id " + Spelling.quote(id.in(cells))
                        + " comes twice; set trace.id to other columns or to none"
                        + (prefix.isEmpty()
                                ? ", or set trace.time if users move, since no column for time was found"
                                : ""));
            }
            into.add(one, 0, at.get(), place);
        });
        into.fact("columns", "no time, " + id + ", " + position);
        if (prefix.isEmpty()) {
            position.check(unused);
        }
        return unused;
    }
}
