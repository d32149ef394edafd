package slewsim.internal.trace.table;

import static slewsim.internal.trace.option.TraceOption.DROP;
import static slewsim.internal.trace.option.TraceOption.KEEP;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.Unit;
import slewsim.model.InputException;

/**
 * A table as people save it: its columns, and those of its rows that hold data and are wanted. Traces, tasks, sites and
 * paths are all read through it. Whatever is passed over unasked is counted in a warning.
 */
public final class Table {
    /** What is not to pass for a comment, such as #DIV/0! or #N/A. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#([A-Z/0]++[!?]|N/A)");

    private static final int SAMPLE_ROWS = 2000;

    final TraceFile file;
    final TableLayout.Start start;
    final Optional<KnownLayout> known;
    final Columns columns;
    final CellNumbers numbers;

    /** The first rows, to learn the style of their numbers and dates from. */
    final List<Row> sample;

    private final List<Filter> filters = new ArrayList<>();

    /** The cells in a full row: the header's, or else the first row's. */
    private int width;

    private long rows;
    private long filteredOut;

    private record Filter(Column column, Predicate<String> passes) {}

    public Table(TraceFile file) {
        this.file = file;
        Optional<KnownLayout> titled = KnownLayout.ofTitle(file.head());
        // A title tells where the table starts, and a header is known only after that.
        titled.ifPresent(found -> found.applyTo(file));
        TableLayout layout = new TableLayout(file);
        start = layout.find();
        known = titled.or(() -> KnownLayout.ofHeader(start.header()));
        known.filter(found -> titled.isEmpty()).ifPresent(found -> found.applyTo(file));
        layout.checkAbove(start);
        width = start.header().size();
        columns = new Columns(start.header(), file.options(), headerPlace());
        numbers = new CellNumbers(file.options(), start.dialect());
        for (var option : List.of(KEEP, DROP)) {
            file.options().get(option).orElse(Map.of()).forEach((name, values) -> {
                Predicate<String> listed = values.stream().map(Table::matching).reduce(cell -> false, Predicate::or);
                Predicate<String> passes = option.equals(KEEP) ? listed : listed.negate();
                columns.chosen(option.key(), name).ifPresent(column -> filters.add(new Filter(column, passes)));
            });
        }
        sample = file.headLines().stream()
                .skip(start.firstLine() - 1L)
                .filter(TableLayout::isContent)
                .map(line -> new Row(start.dialect().cells(line), file.place()))
                .filter(row -> isWanted(row) && TableLayout.isFilled(row.cells()))
                .limit(SAMPLE_ROWS)
                .toList();
    }

    /** A column's first cells, without those that say that there is no value. */
    List<String> firstCells(Column column) {
        return sample.stream()
                .map(column::in)
                .filter(cell -> !CellNumbers.isMissing(cell))
                .toList();
    }

    public Place headerPlace() {
        return file.place().atLine(start.headerLine());
    }

    /** The columns that have a heading. */
    public List<Column> headed() {
        return columns.headed();
    }

    /** A column that holds numbers. Its first cells may tell the file's decimal mark. */
    public Quantity quantity(Column column, Unit unit) {
        sample.forEach(row -> numbers.learn(column.in(row)));
        return new Quantity(column, unit, numbers);
    }

    /** The named columns that have no role, given those that have one. */
    Columns unused(List<Column> used) {
        if (used.stream().distinct().count() < used.size()) {
            throw file.error("one column cannot have two roles, but they are " + Column.list(used)
                    + "; for a column that holds whole positions, set trace.position alone");
        }
        List<Column> filtered = filters.stream().map(Filter::column).toList();
        return columns.only(
                column -> !column.heading().isEmpty() && !used.contains(column) && !filtered.contains(column));
    }

    /** Gives {@code action} each row. An id may start with #, so where {@code ids} come first, such a line may be a row. */
    public void forEachRow(List<Column> ids, Consumer<Row> action) {
        boolean idFirst = ids.stream().anyMatch(column -> column.index() == 0);
        try {
            start.dialect().forEachRow(file, start.firstLine(), !idFirst, row -> {
                if (!holdsData(row.cells(), idFirst, row.place())) {
                    return;
                }
                if (isWanted(row)) {
                    action.accept(row);
                    rows++;
                } else {
                    filteredOut++;
                }
            });
        } catch (InputException e) {
            String advice = ". If the table starts farther down, set trace.skip_rows";
            throw start.header().isEmpty() && rows <= 1 ? new InputException(e.getMessage() + advice, e) : e;
        }
        if (rows == 0 && filteredOut > 0) {
            throw file.error("trace.keep and trace.drop leave none of the " + filteredOut + " rows");
        }
        String header = start.header().isEmpty() ? ", no header" : ", header on line " + start.headerLine();
        file.fact(
                "table", "separated by " + start.dialect() + header + (numbers.usesCommas() ? ", decimal commas" : ""));
        if (!filters.isEmpty()) {
            file.fact("rows", rows + " kept, " + filteredOut + " dropped");
        }
    }

    private boolean isWanted(Row row) {
        for (Filter filter : filters) {
            if (!filter.passes.test(filter.column.in(row))) {
                return false;
            }
        }
        return true;
    }

    /** Text matches in any letter case, and a number in any spelling. */
    private static Predicate<String> matching(String value) {
        String[] ends = value.split("\\.\\.", -1);
        Range range = Range.of(Numbers.orNaN(ends[0].strip()), Numbers.orNaN(ends[ends.length - 1].strip()));
        boolean text = Double.isNaN(range.least() + range.most());
        return text ? value::equalsIgnoreCase : cell -> range.contains(Numbers.withEitherMark(cell));
    }

    private boolean holdsData(List<String> cells, boolean idFirst, Place place) {
        int filled = cells.size();
        while (filled > 0 && cells.get(filled - 1).isEmpty()) {
            filled--;
        }
        if (filled == 0) {
            return false;
        }
        boolean hashed = cells.get(0).startsWith("#");
        if (hashed && SPREADSHEET_ERROR.matcher(cells.get(0)).lookingAt()) {
            throw place.error("the row starts with a spreadsheet's error: " + Spelling.quote(cells.get(0)));
        }
        boolean comment = hashed && (!idFirst || cells.size() != width);
        if (comment || cells.equals(start.header())) {
            if (width > 0) {
                file.count(
                        (comment ? "comment lines among the rows" : "repeats of the header") + " were passed over",
                        place);
            }
            return false;
        }
        width = width == 0 ? cells.size() : width;
        // A cell too many or too few shifts the others, so only empty or unused ones at the end may differ.
        if (filled > width || (cells.size() < width && start.dialect().isBlanks())) {
            throw place.error("the row has " + cells.size() + " cells where the table has " + width
                    + (start.dialect().delimiter() == ',' ? "; a cell that holds a comma needs quotes" : ""));
        }
        if (cells.size() < width) {
            file.count("rows with fewer cells than the table were read as if their last were empty", place);
        }
        return true;
    }
}
