package slewsim.internal.trace.table;

import static slewsim.internal.trace.option.TraceOption.FRAME_RATE;
import static slewsim.internal.trace.option.TraceOption.TIME_FORMAT;
import static slewsim.internal.trace.option.TraceOption.TIME_UNIT;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.limit.Heap;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.Role;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.RawTrace.Trait;
import slewsim.internal.trace.sample.Samples;

/** A table of positions without times: users who stand still, or the sites of stations. */
public final class PlaceTable {
    /**
     * The sites of a table.
     *
     * @param byId in the file's order: x and y, or longitude and latitude, and the antennas' height or NaN
     */
    public record Sites(Map<String, Vector3D> byId, boolean geographic, List<String> warnings) {}

    private static final Pattern SUM = Pattern.compile("(?i)(grand )?total|sum|average|mean");

    private PlaceTable() {}

    /** Registers of masts give the altitude of the ground, which is no antenna's height unless an option says so. */
    public static Sites sites(TraceFile file) {
        return file.rewording(() -> {
            Table table = new Table(file);
            Columns columns = table.columns;
            List.of("site_id", "station_id", "bs_id").forEach(name -> columns.prefer(Role.ID, name));
            if (!columns.isChosen(Role.ALT)
                    && columns.candidates(Role.ALT).stream().anyMatch(z -> z.hasWord("alt.*|ele.*"))) {
                columns.prefer(Role.Z, TraceOptions.NONE);
            }
            RawTrace into = new RawTrace(file, Heap.available());
            Columns unused = read(table, false, into);
            if (!unused.isEmpty()) {
                file.warn("these columns were not read: " + unused);
            }
            if (into.users().isEmpty()) {
                throw file.error("the table holds no site");
            }
            Map<String, Vector3D> byId = new LinkedHashMap<>();
            into.users().forEach((id, samples) -> byId.put(id, samples.position(0)));
            return new Sites(Collections.unmodifiableMap(byId), into.is(Trait.GEOGRAPHIC), file.warnings());
        });
    }

    /** Whether a table of sites has latitudes and longitudes. It reads only the head. */
    public static boolean isGeographic(TraceFile file) {
        Table table = file.rewording(() -> new Table(file));
        return file.rewording(() -> HorizontalColumns.find(table, table.columns).geographic());
    }

    /** Whether the user says so, or else nothing speaks of a time: no option, no name, and no other column that only grows. */
    static boolean hasNoTimes(Table table) {
        Columns columns = table.columns;
        if (columns.isChosen(Role.TIME)) {
            return columns.all(Role.TIME).isEmpty();
        }
        return columns.namePosition()
                && !columns.suggests(Role.TIME)
                && Stream.of(TIME_UNIT, TIME_FORMAT, FRAME_RATE).noneMatch(table.file.options()::has)
                && columns.withoutRole().noneMatch(column -> grows(table.firstCells(column)));
    }

    private static boolean grows(List<String> cells) {
        double[] numbers = cells.stream()
                .mapToDouble(cell -> Numbers.withEitherMark(cell.replaceAll("(?<=\\d)[-:/TZ ]|\\+.*", "")))
                .toArray();
        return numbers.length > 1
                && numbers[numbers.length - 1] > numbers[0]
                && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] >= numbers[i - 1]);
    }

    static void readUsers(Table table, RawTrace into) {
        Columns unused = read(table, true, into);
        into.mark(Trait.OPEN_ENDED);
        if (!unused.isEmpty() && !table.columns.isChosen(Role.TIME)) {
            table.file.warn("found no column for time, so each row is a user who stands still;"
                    + " set trace.time to none if so, or else to one of " + unused);
        }
    }

    /** Gives each row one sample, at the time 0. Rows without ids are numbered. Returns the columns that have no role. */
    private static Columns read(Table table, boolean users, RawTrace into) {
        PositionColumns position = new PositionColumns(table, table.columns, into);
        IdColumns id = new IdColumns(table.columns.all(Role.ID));
        Columns unused = table.unused(Stream.concat(id.columns().stream(), position.columns().stream())
                .toList());
        table.forEachRow(id.columns(), row -> {
            Place place = row.place();
            Optional<Vector3D> at = position.in(row);
            if (at.isEmpty()) {
                table.file.count("rows without a position were passed over", place);
                return;
            }
            String name = id.isEmpty() ? (users ? "" : "s") + into.users().size() : id.in(row);
            // With no time to be amiss, a spreadsheet's row under its data would pass for one more place.
            if (SUM.matcher(name).matches()) {
                throw place.error("the row " + Spelling.quote(name)
                        + " seems to sum up the others; delete it, or give it another id");
            }
            Samples one = into.user(name, place);
            if (one.size() > 0) {
                throw place.error("the id " + Spelling.quote(name)
                        + " comes twice; set trace.id to other columns or to none"
                        + (users ? ", or set trace.time if users move, since no column for time was found" : ""));
            }
            into.add(one, 0, at.get(), place);
        });
        table.file.fact("columns", "no time, " + id + ", " + position);
        if (users) {
            position.check(unused, into);
        }
        return unused;
    }
}
