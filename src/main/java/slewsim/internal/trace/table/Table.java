package slewsim.internal.trace.table;

import static slewsim.internal.trace.option.TraceOption.DECIMAL;
import static slewsim.internal.trace.option.TraceOption.DROP;
import static slewsim.internal.trace.option.TraceOption.KEEP;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.Unit;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.table.Columns.Column;
import slewsim.model.InputException;

/**
 * A table as people save it: its columns, and those of its rows that hold data and are wanted. Traces, tasks, sites and paths are all read through it. Whatever is passed over unasked is counted in a warning.
 */
public final class Table {
    /** What is not to pass for a comment, such as #DIV/0! or #N/A. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#([A-Z/0]++[!?]|N/A)");

    private final TraceFile source;
    private final RawTrace into;
    private final TableLayout layout;
    private final Optional<KnownLayout> known;
    private final Columns columns;
    private final CellNumbers numbers;
    private final List<Filter> filters = new ArrayList<>();
    private final List<List<String>> sample;

    /** The cells in a full row: the header's, or else the first row's. */
    private int width;

    private long rows;
    private long filteredOut;

    private record Filter(Column column, Predicate<String> passes) {}

    public Table(TraceFile source, RawTrace into) {
        this.source = source;
        this.into = into;
        TraceOptions given = into.options();
        Optional<KnownLayout> titled = KnownLayout.ofTitle(source.head());
        layout = TableLayout.of(
                source,
                titled.map(KnownLayout::options).map(given::withDefaults).orElse(given));
        known = titled.or(() -> KnownLayout.ofHeader(layout.header()));
        known.ifPresent(found -> found.announce(into));
        TraceOptions options =
                known.map(KnownLayout::options).map(given::withDefaults).orElse(given);
        layout.dataAbove(source, options).ifPresent(into::warn);
        width = layout.header().size();
        columns = new Columns(layout.header(), options, source.place().atLine(layout.headerLine()));
        String advice = options.content() == TraceOptions.Content.PATHS
                ? "write it without a mark of thousands, or with one more decimal"
                : "set trace.decimal to point or comma";
        numbers = new CellNumbers(options.get(DECIMAL), layout.dialect(), advice);
        for (var option : List.of(KEEP, DROP)) {
            options.get(option).orElse(Map.of()).forEach((name, values) -> {
                Predicate<String> listed = values.stream().map(Table::matching).reduce(cell -> false, Predicate::or);
                columns.chosen(option.key(), name)
                        .ifPresent(column ->
                                filters.add(new Filter(column, option.equals(KEEP) ? listed : listed.negate())));
            });
        }
        sample = layout.sample(
                source, cells -> isWanted(cells) && !String.join("", cells).isEmpty());
    }

    public Columns columns() {
        return columns;
    }

    /** Where its rows and the remarks on them go. */
    RawTrace into() {
        return into;
    }

    CellNumbers numbers() {
        return numbers;
    }

    List<String> header() {
        return layout.header();
    }

    /** The first rows, to learn the style of their numbers and dates from. */
    List<List<String>> sample() {
        return sample;
    }

    /** Learns the file's decimal mark from the first rows of columns that hold numbers. */
    public void learnNumbers(List<Column> numeric) {
        sample.forEach(cells -> numeric.forEach(column -> numbers.learn(column.in(cells))));
    }

    /** The number in a row's cell, in the SI unit of {@code unit}. It must lie in a range. */
    public double number(Column column, Unit unit, Range range, List<String> cells, Place row) {
        double number = unit.convert(numbers.parse(column.in(cells), column, row));
        if (!range.contains(number)) {
            throw row.error(column + ": expected " + range + (unit.kind() == Unit.Kind.SIZE ? " bits" : "") + ", found "
                    + Spelling.quote(column.in(cells)));
        }
        return number;
    }

    /** The prefixes of the columns, where each kind of user has its own. */
    List<String> kinds() {
        return known.map(KnownLayout::kinds).orElse(List.of());
    }

    /** The named columns that have no role, given those that have one. */
    public List<Column> unused(List<Column> used) {
        if (used.stream().distinct().count() < used.size()) {
            throw into.place()
                    .error("one column cannot have two roles, but they are " + Columns.list(used)
                            + "; for a column that holds whole positions, set trace.position alone");
        }
        return columns.others(used).stream()
                .filter(column ->
                        filters.stream().noneMatch(filter -> filter.column().equals(column)))
                .toList();
    }

    /** Gives {@code action} the cells of each row. An id may start with #, so where {@code ids} come first, such a line may be a row. */
    public void forEachRow(List<Column> ids, BiConsumer<List<String>, Place> action) {
        boolean idFirst = ids.stream().anyMatch(column -> column.index() == 0);
        try {
            layout.dialect().forEachRow(source, layout.firstLine(), !idFirst, (cells, place) -> {
                if (holdsData(cells, idFirst, place)) {
                    if (isWanted(cells)) {
                        action.accept(cells, place);
                        rows++;
                    } else {
                        filteredOut++;
                    }
                }
            });
        } catch (IOException e) {
            throw source.unreadable(e);
        } catch (InputException e) {
            throw layout.header().isEmpty() && rows <= 1
                    ? new InputException(e.getMessage() + ". If the table starts farther down, set trace.skip_rows", e)
                    : e;
        }
        if (rows == 0 && filteredOut > 0) {
            throw into.place().error("trace.keep and trace.drop leave none of the " + filteredOut + " rows");
        }
        into.fact("table", layout + (numbers.usesCommas() ? ", decimal commas" : ""));
        if (!filters.isEmpty()) {
            into.fact("rows", rows + " kept, " + filteredOut + " dropped");
        }
    }

    private boolean isWanted(List<String> cells) {
        for (Filter filter : filters) {
            if (!filter.passes().test(filter.column().in(cells))) {
                return false;
            }
        }
        return true;
    }

    /** Text matches in any letter case, and a number in any spelling. */
    private static Predicate<String> matching(String value) {
        String[] ends = value.split("\\.\\.", -1);
        double least = Numbers.orNaN(ends[0].strip());
        double most = Numbers.orNaN(ends[ends.length - 1].strip());
        if (Double.isNaN(least + most)) {
            return value::equalsIgnoreCase;
        }
        return cell -> {
            double number = Numbers.withEitherMark(cell);
            return number >= least && number <= most;
        };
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
        if (hashed && (!idFirst || cells.size() != width)) {
            if (width > 0) {
                into.count("comment lines among the rows were passed over", place);
            }
            return false;
        }
        if (cells.equals(layout.header())) {
            into.count("repeats of the header were passed over", place);
            return false;
        }
        checkWidth(cells.size(), filled, place);
        return true;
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
}
