package slewsim.internal.trace.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.io.Numbers;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.Role;
import slewsim.internal.trace.option.TableOptions;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.Samples;
import slewsim.internal.trace.table.Columns.Column;

/** A table with a row for each sample, as people save it. Whatever is passed over is counted in a warning. */
public final class TableReader {
    /** The column that is 1 on the last row before an absence. */
    public static final String LEAVES = "leaves";

    /** The id of the one user of a table without ids. */
    private static final String LONE_USER = "0";

    /** Without ids, a greater share of rows at one time in different places means that users were mixed up. */
    private static final double MOST_JUMPS = 0.2;

    /** What is not to pass for a comment, such as #DIV/0! or #N/A. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#([A-Z/0]++[!?]|N/A)");

    /** Headings such as "N/S" and "lon_dir", without their signs. */
    private static final Pattern HEMISPHERE = Pattern.compile("ns|ew|.*hemisphere|(lat|lon)[a-z]*(dir|ref)");

    private final RawTrace into;
    private final TableLayout layout;
    private final Columns columns;
    private final CellNumbers numbers;
    private final PositionColumns position;
    private final TimeColumn clock;
    private final Optional<Column> id;
    private final Optional<Column> leaves;
    private final List<Column> used = new ArrayList<>();
    private final InterleavedUsers interleaved = new InterleavedUsers();

    /** The cells in a full row: the header's, or else the first row's. */
    private int width;

    private TableReader(TraceFile source, RawTrace into) {
        this.into = into;
        TableOptions options = into.options().csv();
        layout = TableLayout.of(source, options);
        width = layout.header().size();
        columns = new Columns(layout.header(), options, source.place().atLine(layout.headerLine()));
        numbers = new CellNumbers(options.decimal(), layout.dialect(), "set trace.decimal to point or comma");
        List<List<String>> sample = layout.sample(source);
        clock = new TimeColumn(columns, sample, numbers, into);
        position = new PositionColumns(columns, numbers, into);
        sample.forEach(cells -> position.columns().forEach(column -> numbers.learn(column.in(cells))));
        id = columns.optional(Role.ID).filter(column -> columns.isChosen(Role.ID) || !numbersRows(column, sample));
        leaves = columns.plain(LEAVES);
        Stream.of(
                        clock.columns(),
                        position.columns(),
                        id.stream().toList(),
                        leaves.stream().toList())
                .forEach(used::addAll);
        if (Set.copyOf(used).size() < used.size()) {
            throw into.place().error("one column cannot have two roles: " + describeColumns());
        }
    }

    public static void read(TraceFile source, RawTrace into) throws IOException {
        TableReader table = new TableReader(source, into);
        if (table.layout.hidesData(source)) {
            into.warn("numbers above the header on line " + table.layout.headerLine() + " were passed over");
        }
        table.layout.dialect().forEachRow(source, table.layout.firstLine(), !table.startsWithId(), table::row);
        table.finish();
    }

    private void row(List<String> cells, Place place) {
        int filled = cells.size();
        while (filled > 0 && cells.get(filled - 1).isEmpty()) {
            filled--;
        }
        if (filled == 0) {
            return;
        }
        if (SPREADSHEET_ERROR.matcher(cells.get(0)).lookingAt()) {
            throw place.error("the row starts with a spreadsheet's error: " + Spelling.quote(cells.get(0)));
        }
        if (cells.get(0).startsWith("#") && (!startsWithId() || cells.size() != width)) {
            if (width > 0) {
                into.count("comment lines among the rows were passed over", place);
            }
            return;
        }
        if (cells.equals(layout.header())) {
            into.count("repeats of the header were passed over", place);
            return;
        }
        checkWidth(cells.size(), filled, place);
        if (clock.isMissingIn(cells)) {
            into.count("rows without a time were passed over", place);
            return;
        }
        double timeS = clock.seconds(cells, place);
        if (position.isMissingIn(cells)) {
            into.count("rows without a position were passed over", place);
            return;
        }
        Samples user = into.user(id.map(column -> column.in(cells)).orElse(LONE_USER), place);
        Vector3D atM = position.in(cells, place);
        into.add(user, timeS, atM, place);
        if (id.isEmpty()) {
            interleaved.add(timeS, atM, cells);
        }
        if (leaves.isPresent() && isSet(leaves.get(), cells, place)) {
            user.leaveAfter(user.size() - 1);
        }
    }

    /** Ids may start with #, so a line that does may then be a row. */
    private boolean startsWithId() {
        return id.filter(column -> column.index() == 0).isPresent();
    }

    /** A cell too many or too few shifts the others, so only empty or unused ones at the end may differ. */
    private void checkWidth(int cells, int filled, Place place) {
        if (width == 0) {
            width = cells;
        }
        if (filled > width || (cells < width && layout.dialect().isBlanks())) {
            throw place.error("the row has " + cells + " cells where the table has " + width
                    + (layout.dialect().delimiter() == ',' ? "; a cell that holds a comma needs quotes" : ""));
        }
        if (cells < width) {
            into.count("rows with fewer cells than the table were read as if their last were empty", place);
        }
    }

    private static boolean isSet(Column column, List<String> cells, Place place) {
        String cell = column.in(cells);
        double flag = cell.isEmpty() ? 0 : Numbers.orNaN(cell.replace(',', '.'));
        if (flag != 0 && flag != 1) {
            throw place.error(column + ": expected 0 or 1, found " + Spelling.quote(cell));
        }
        return flag == 1;
    }

    /** Whether a column called "id" only numbers the rows: it counts up, and so does the time. */
    private boolean numbersRows(Column column, List<List<String>> sample) {
        Column time = clock.columns().get(clock.columns().size() - 1);
        boolean counts = sample.size() > 2
                && IntStream.range(1, sample.size())
                        .allMatch(i -> Numbers.orNaN(column.in(sample.get(i)))
                                == Numbers.orNaN(column.in(sample.get(i - 1))) + 1)
                && !time.in(sample.get(0)).equals(time.in(sample.get(sample.size() - 1)))
                && 2 * sample.stream().map(time::in).distinct().count() > sample.size();
        if (counts) {
            into.warn(column + " seems to number the rows, so all were read as one user's; if not, set trace.id");
        }
        return counts;
    }

    private void finish() {
        if (leaves.isPresent()) {
            into.mark(RawTrace.Trait.CANONICAL);
        }
        List<Column> unused = columns.others(used);
        into.fact("table", layout + (numbers.usesCommas() ? ", decimal commas" : ""));
        into.fact("columns", describeColumns());
        if (!unused.isEmpty()) {
            into.fact("not used", Columns.list(unused));
        }
        if (!position.hasHeight() && !columns.isChosen(Role.Z) && !columns.isChosen(Role.ALT)) {
            mentioning(
                            unused,
                            "z|down|ascent|alt.*|.*altitude|elev.*"
                                    + (columns.plain("width").isEmpty() ? "|height" : ""))
                    .or(() -> columns.plain("h").filter(unused::contains))
                    .ifPresent(column ->
                            into.warn("read without heights; if " + column + " holds them, set trace.z to it"));
        }
        if (clock.mayBePart()) {
            mentioning(unused, "date|days?|hours?|hrs?|mins?|minutes?|nsecs?|nanosecs?")
                    .ifPresent(column -> into.warn("read without " + column
                            + "; if that is part of the time, put the whole time in one column"));
        }
        if (into.is(RawTrace.Trait.GEOGRAPHIC)) {
            unused.stream()
                    .filter(column -> HEMISPHERE
                            .matcher(String.join("", column.heading().words()))
                            .matches())
                    .findFirst()
                    .ifPresent(column -> into.warn("read without " + column + "; south and west need a minus sign"));
        }
        if (id.isEmpty() && !columns.isChosen(Role.ID)) {
            into.users().values().forEach(user -> checkLoneUser(user, unused));
        }
    }

    private void checkLoneUser(Samples user, List<Column> unused) {
        user.sort();
        int jumps = user.jumps();
        if (jumps <= MOST_JUMPS * user.size()) {
            interleaved
                    .among(unused)
                    .or(() -> mentioning(unused, "id"))
                    .ifPresent(column ->
                            into.warn("read as one user; if " + column + " tells users apart, set trace.id to it"));
            return;
        }
        String doubt = "there is no id column, yet " + jumps + " of " + user.size()
                + " rows repeat a time at another place; set trace.id to the users' column"
                + (unused.isEmpty() ? "" : " (" + Columns.list(unused) + ")") + ", or to none if there is one user";
        if (!columns.isChosen(Role.TIME)) {
            throw into.place().error(doubt);
        }
        into.warn(doubt);
    }

    private static Optional<Column> mentioning(List<Column> columns, String wordPattern) {
        return columns.stream()
                .filter(column -> column.heading().words().stream().anyMatch(word -> word.matches(wordPattern)))
                .findFirst();
    }

    private String describeColumns() {
        return clock + ", " + id.map(column -> "id " + column).orElse("no id") + ", " + position;
    }
}
