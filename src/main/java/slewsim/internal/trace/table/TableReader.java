package slewsim.internal.trace.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.io.Numbers;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.TableOptions;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.RawTrace.Trait;
import slewsim.internal.trace.sample.Samples;
import slewsim.internal.trace.table.Columns.Column;
import slewsim.model.InputException;

/** A table with a row for each sample, as people save it. Whatever is passed over is counted in a warning. */
public final class TableReader {
    /** The column that is 1 on the last row before an absence. */
    public static final String LEAVES = "leaves";

    /** The header of the tables that slewsim writes. */
    public static final List<String> CANONICAL_HEADER = List.of("time_s", "user", "x_m", "y_m", "z_m", LEAVES);

    /** What is not to pass for a comment, such as #DIV/0! or #N/A. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#([A-Z/0]++[!?]|N/A)");

    private final RawTrace into;
    private final TableLayout layout;
    private final Columns columns;
    private final CellNumbers numbers;
    private final TimeColumn clock;
    private final List<UserColumns> users;
    private final Optional<Column> leaves;
    private final List<Column> unused;
    private final IdChecks idChecks;

    /** The cells in a full row: the header's, or else the first row's. */
    private int width;

    private TableReader(TraceFile source, RawTrace into) {
        this.into = into;
        TableOptions given = into.options().table();
        Optional<KnownLayout> titled = KnownLayout.ofTitle(source.head());
        layout = TableLayout.of(
                source,
                titled.map(KnownLayout::options).map(given::withDefaults).orElse(given));
        Optional<KnownLayout> known = titled.or(() -> KnownLayout.ofHeader(layout.header()));
        known.ifPresent(found -> found.announce(into));
        TableOptions options =
                known.map(KnownLayout::options).map(given::withDefaults).orElse(given);
        layout.dataAbove(source, options).ifPresent(into::warn);

        width = layout.header().size();
        columns = new Columns(layout.header(), options, source.place().atLine(layout.headerLine()));
        numbers = new CellNumbers(options.decimal(), layout.dialect(), "set trace.decimal to point or comma");
        List<List<String>> sample = layout.sample(source);
        clock = new TimeColumn(columns, sample, numbers, into);
        users = UserColumns.find(
                columns, known.map(KnownLayout::kinds).orElse(List.of()), sample, clock, numbers, into);
        leaves = columns.plain(LEAVES);

        List<Column> used = new ArrayList<>(clock.columns());
        users.forEach(user -> used.addAll(user.columns()));
        leaves.ifPresent(used::add);
        if (Set.copyOf(used).size() < used.size()) {
            throw into.place()
                    .error("one column cannot have two roles: " + describeColumns()
                            + "; for a column that holds whole positions, set trace.position alone");
        }
        unused = columns.others(used);
        idChecks = new IdChecks(columns, users.get(0).id(), unused, into);
    }

    public static void read(TraceFile source, RawTrace into) throws IOException {
        TableReader table = new TableReader(source, into);
        try {
            table.layout.dialect().forEachRow(source, table.layout.firstLine(), !table.startsWithId(), table::row);
        } catch (InputException e) {
            boolean atTheTop = table.layout.header().isEmpty()
                    && into.users().values().stream().mapToInt(Samples::size).sum() <= 1;
            throw atTheTop
                    ? new InputException(e.getMessage() + ". If the table starts farther down, set trace.skip_rows", e)
                    : e;
        }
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
        boolean hashed = cells.get(0).startsWith("#");
        if (hashed && SPREADSHEET_ERROR.matcher(cells.get(0)).lookingAt()) {
            throw place.error("the row starts with a spreadsheet's error: " + Spelling.quote(cells.get(0)));
        }
        if (hashed && (!startsWithId() || cells.size() != width)) {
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
        boolean placed = false;
        for (UserColumns user : users) {
            Optional<Vector3D> atM = user.position().in(cells, place);
            if (atM.isPresent()) {
                add(into.user(user.idIn(cells), place), timeS, atM.get(), cells, place);
                placed = true;
            }
        }
        if (!placed) {
            into.count("rows without a position were passed over", place);
        }
    }

    private void add(Samples user, double timeS, Vector3D atM, List<String> cells, Place place) {
        into.add(user, timeS, atM, place);
        idChecks.add(user, timeS, atM, cells);
        if (leaves.isPresent() && isSet(leaves.get(), cells, place)) {
            user.leaveAfter(user.size() - 1);
        }
    }

    /** Ids may start with #, so a line that does may then be a row. */
    private boolean startsWithId() {
        return users.get(0).id().columns().stream().anyMatch(column -> column.index() == 0);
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

    private void finish() {
        if (leaves.isPresent()) {
            into.mark(Trait.CANONICAL);
        }
        if (layout.header().equals(CANONICAL_HEADER)) {
            into.mark(Trait.OPEN_ENDED);
        }
        if (users.size() > 1) {
            into.dropKindsFromIds(users.stream().map(UserColumns::kind).toList());
        }
        into.fact("table", layout + (numbers.usesCommas() ? ", decimal commas" : ""));
        into.fact("columns", describeColumns());
        if (!unused.isEmpty()) {
            into.fact("not used", Columns.list(unused));
        }
        into.users().values().forEach(Samples::sort);
        ColumnChecks checks = new ColumnChecks(columns, unused, into);
        checks.check(users.get(0).position());
        checks.check(clock);
        idChecks.finish();
    }

    private String describeColumns() {
        return clock + ", " + users.stream().map(UserColumns::toString).collect(Collectors.joining("; "));
    }
}
