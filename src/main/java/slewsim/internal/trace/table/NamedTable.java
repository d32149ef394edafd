package slewsim.internal.trace.table;

import java.io.IOException;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.io.TraceFile;

/** A table whose columns have fixed names, in any order, with any separator and under any title. Other columns are passed over. */
public final class NamedTable {
    private static final int TOP_LINES = 200;

    private final TraceFile source;
    private final Place place;
    private final Dialect dialect;
    private final List<String> header;
    private final List<Columns.Column> columns;
    private final CellNumbers numbers;

    /** One line of it. */
    public final class Row {
        private final List<String> cells;
        private final Place place;

        private Row(List<String> cells, Place place) {
            this.cells = cells;
            this.place = place;
        }

        public Place place() {
            return place;
        }

        /** Empty if there is no such column. */
        public String text(String name) {
            int index = header.indexOf(name);
            return index >= 0 && index < cells.size() ? cells.get(index) : "";
        }

        public String id(String name) {
            return Normalizer.normalize(SpreadsheetText.id(text(name)), Normalizer.Form.NFC);
        }

        public double number(String name, Range range) {
            double number = numbers.parse(text(name), columns.get(header.indexOf(name)), place);
            if (!range.contains(number)) {
                throw place.error(name + ": expected " + range + ", found " + Spelling.quote(text(name)));
            }
            return number;
        }
    }

    private NamedTable(TraceFile source, int line, Dialect dialect, List<String> header) {
        this.source = source;
        this.dialect = dialect;
        this.header = header;
        place = source.place().atLine(line);
        columns = IntStream.range(0, header.size())
                .mapToObj(i -> new Columns.Column(i, Heading.of(header.get(i))))
                .toList();
        numbers = new CellNumbers(
                Optional.empty(), dialect, "write it without a mark of thousands, or with one more decimal");
    }

    /** Finds the header that has all the {@code required} columns. */
    public static NamedTable in(TraceFile source, List<String> required, List<String> optional) {
        List<String> top = source.headLines().stream().limit(TOP_LINES).toList();
        for (int line = 1; line <= top.size(); line++) {
            for (char delimiter : "\t;|, ".toCharArray()) {
                Dialect dialect = new Dialect(delimiter);
                List<String> header = dialect.cells(top.get(line - 1)).stream()
                        .map(NamedTable::name)
                        .toList();
                if (header.containsAll(required)) {
                    for (String name : header) {
                        if ((required.contains(name) || optional.contains(name))
                                && Collections.frequency(header, name) > 1) {
                            throw source.place().atLine(line).error("there are two columns called " + name);
                        }
                    }
                    return new NamedTable(source, line, dialect, header);
                }
            }
        }
        int last = required.size() - 1;
        throw source.place()
                .error("found no header with the columns " + String.join(", ", required.subList(0, last)) + " and "
                        + required.get(last));
    }

    /** The header's. */
    public Place place() {
        return place;
    }

    /** Refuses a column that may be the optional one called {@code name}, in another spelling or unit. */
    public void refuseColumnsLike(String name, String advice) {
        for (String other : header) {
            if (!other.equals(name)
                    && (other.startsWith(name.replaceFirst("_.*", ""))
                            || Spelling.nearest(other, List.of(name)).isPresent())) {
                throw place.error("the column " + Spelling.quote(other) + " would not be read; " + advice);
            }
        }
    }

    /** The lines above the header, as if they were rows. */
    public Stream<Row> above() {
        List<String> lines = source.headLines();
        return IntStream.range(1, place.line())
                .mapToObj(line -> new Row(dialect.cells(lines.get(line - 1)), place.atLine(line)));
    }

    /** Gives {@code action} each row that is not empty. The {@code numeric} columns tell the file's decimal mark. */
    public void forEachRow(List<String> numeric, Consumer<Row> action) {
        source.headLines().stream()
                .skip(place.line())
                .map(line -> new Row(dialect.cells(line), place))
                .forEach(row -> numeric.forEach(name -> numbers.learn(row.text(name))));
        try {
            dialect.forEachRow(source, place.line() + 1, false, (cells, at) -> {
                if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
                    throw at.error("the row has " + cells.size() + " cells where the header has " + header.size());
                }
                if (!cells.stream().allMatch(String::isEmpty)) {
                    action.accept(new Row(cells, at));
                }
            });
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    /** "Time (s)" is time_s. */
    private static String name(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]++", " ")
                .strip()
                .replace(' ', '_');
    }
}
