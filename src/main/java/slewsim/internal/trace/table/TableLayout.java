package slewsim.internal.trace.table;

import static slewsim.internal.trace.option.TraceOption.DELIMITER;
import static slewsim.internal.trace.option.TraceOption.HEADER;
import static slewsim.internal.trace.option.TraceOption.SKIP_ROWS;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.TraceOptions.Role;
import slewsim.internal.trace.option.Unit;

/**
 * Where the table is in a CSV file.
 *
 * @param header empty if there is none
 * @param headerLine from 1, or 0 if there is none
 * @param firstLine the first line that may hold data
 */
public record TableLayout(Dialect dialect, List<String> header, int headerLine, int firstLine) {
    /** In the order tried. Commas come late, since they may be decimal commas between other delimiters. */
    private static final String DELIMITERS = "\t;|, ";

    private static final int TOP_LINES = 200;
    private static final int FEWEST_COLUMNS = 3;
    private static final List<String> NO_COLUMN = List.of(TraceOptions.NONE);
    private static final Pattern COMMENT_SIGN = Pattern.compile("^\\s*+(#++|%++|//)\\s*+");
    private static final Pattern FIGURE = Pattern.compile("[-+]?[.,]?\\d[-+\\d.,:/eETZ ]*+°? ?[NSEW]?");

    /** Whether a header names a position. Without a time it must be no comment, since other formats have those. */
    public static boolean hasKnownHeader(TraceFile source, TraceOptions options) {
        List<String> top = top(source, options);
        return byHeader(top, options, true).isPresent()
                || byHeader(top, options, false)
                        .filter(layout -> isContent(top.get(layout.headerLine - 1)))
                        .isPresent();
    }

    /** Looks for a header that names what the rows need. Failing that, goes by where the numbers start. */
    static TableLayout of(TraceFile source, TraceOptions options) {
        List<String> top = top(source, options);
        boolean timeIsChosen =
                !options.columns().getOrDefault(Role.TIME, NO_COLUMN).equals(NO_COLUMN);
        Optional<TableLayout> known = options.get(HEADER).orElse(true)
                ? byHeader(top, options, true).or(() -> timeIsChosen ? Optional.empty() : byHeader(top, options, false))
                : Optional.empty();
        return known.or(() -> dialects(options)
                        .flatMap(dialect -> byFigures(top, dialect, options).stream())
                        .findFirst())
                .or(() -> asTold(top, options))
                .orElseThrow(() -> source.place().error(notFound(options)));
    }

    private static String notFound(TraceOptions options) {
        String lacking = switch (options.content()) {
            case TRACE ->
                "table of times and positions, nor any other known format; if it is one, set trace.format, or";
            case SITES -> "header with the columns lat and lon, or x and y; name them, or set";
            case TASKS -> "header with the columns time_s, user and bits; name them, or set";
            case PATHS -> "header with the columns that link --paths prints";
        };
        return "found no " + lacking
                + (options.content() == TraceOptions.Content.PATHS
                        ? ""
                        : " trace.delimiter and trace.header for CSV, with trace.skip_rows for any lines above it");
    }

    /** The first rows of data, to learn the style of their numbers and dates from. */
    List<List<String>> sample(TraceFile source, Predicate<List<String>> wanted) {
        return source.headLines().stream()
                .skip(firstLine - 1L)
                .filter(TableLayout::isContent)
                .map(dialect::cells)
                .filter(wanted)
                .limit(2000)
                .toList();
    }

    /** A warning of lines above the table that may have been rows, and that the user did not ask to skip. */
    Optional<String> dataAbove(TraceFile source, TraceOptions options) {
        Stream<List<String>> above = top(source, options).stream()
                .limit((header.isEmpty() ? firstLine : headerLine) - 1L)
                .filter(TableLayout::isContent)
                .map(dialect::cells);
        if (header.isEmpty()) {
            return above.filter(cells -> !String.join("", cells).isEmpty())
                    .findAny()
                    .map(cells -> "text above the first row, on line " + firstLine + ", was passed over");
        }
        return above.filter(cells ->
                        cells.size() == header.size() && figures(cells) >= Math.min(FEWEST_COLUMNS, header.size() - 1))
                .findAny()
                .map(cells -> "numbers above the header on line " + headerLine + " were passed over");
    }

    static String withoutCommentSign(String line) {
        return COMMENT_SIGN.matcher(line).replaceFirst("");
    }

    /** The first lines, with those that are to be skipped left blank. */
    private static List<String> top(TraceFile source, TraceOptions options) {
        int skipped = options.get(SKIP_ROWS).orElse(0L).intValue();
        return Stream.concat(
                        Collections.nCopies(skipped, "").stream(),
                        source.headLines().stream().skip(skipped).limit(TOP_LINES))
                .toList();
    }

    /** A table that does not look like one, but whose delimiter and header the user has stated. */
    private static Optional<TableLayout> asTold(List<String> top, TraceOptions options) {
        if (!options.has(DELIMITER) || !options.has(HEADER)) {
            return Optional.empty();
        }
        Dialect dialect = new Dialect(options.get(DELIMITER).get());
        return IntStream.range(0, top.size())
                .filter(i -> isContent(top.get(i)))
                .mapToObj(i -> options.get(HEADER).get()
                        ? under(top, i, dialect)
                        : new TableLayout(dialect, List.of(), 0, i + 1))
                .findFirst();
    }

    /** A table without a header starts with the first line that has two numbers, since a row may lack some. */
    private static TableLayout bare(List<String> top, Dialect dialect) {
        int first = IntStream.range(0, top.size())
                .filter(i -> isContent(top.get(i)) && figures(dialect.cells(top.get(i))) >= 2)
                .findFirst()
                .orElse(0);
        return new TableLayout(dialect, List.of(), 0, first + 1);
    }

    private static Stream<Dialect> dialects(TraceOptions options) {
        return options.get(DELIMITER)
                .map(String::valueOf)
                .orElse(DELIMITERS)
                .chars()
                .mapToObj(c -> new Dialect((char) c));
    }

    /** A comment may be the header, but only if no plain line is: a title can name columns too. */
    private static Optional<TableLayout> byHeader(List<String> top, TraceOptions options, boolean timed) {
        int fewestFigures = timed && options.content() == TraceOptions.Content.TRACE ? FEWEST_COLUMNS : 2;
        TableLayout found = null;
        for (int i = 0; i < top.size(); i++) {
            int index = i;
            String line = top.get(i);
            if (dialects(options)
                    .anyMatch(dialect -> isContent(line) && figures(dialect.cells(line)) >= fewestFigures)) {
                if (found != null) {
                    break;
                }
                continue;
            }
            found = dialects(options)
                    .map(dialect -> under(top, index, dialect))
                    .filter(layout -> Columns.areNamedIn(layout.header, options, timed) && layout.fitsRowsOf(top))
                    .findFirst()
                    .orElse(found);
        }
        return Optional.ofNullable(found);
    }

    /** Keeps prose such as "time, x and y of the walkers" from passing for a header. */
    private boolean fitsRowsOf(List<String> top) {
        List<String> rows = top.stream()
                .skip(firstLine - 1L)
                .filter(TableLayout::isContent)
                .limit(20)
                .toList();
        return rows.isEmpty()
                || rows.stream().anyMatch(row -> dialect.cells(row).size() >= Math.min(header.size(), FEWEST_COLUMNS));
    }

    private static Optional<TableLayout> byFigures(List<String> top, Dialect dialect, TraceOptions options) {
        int above = -1;
        for (int i = 0; i < top.size(); i++) {
            List<String> cells = dialect.cells(top.get(i));
            if (isContent(top.get(i))
                    && figures(cells) >= (options.content() == TraceOptions.Content.TRACE ? FEWEST_COLUMNS : 2)) {
                boolean headed = above >= 0
                        && options.get(HEADER)
                                .orElse(isContent(top.get(above))
                                        && dialect.cells(top.get(above)).size()
                                                >= Math.min(cells.size(), FEWEST_COLUMNS));
                if (headed) {
                    return Optional.of(under(top, above, dialect));
                }
                return Optional.of(options.get(HEADER).orElse(false) ? under(top, i, dialect) : bare(top, dialect));
            }
            if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                above = i;
            }
        }
        return Optional.empty();
    }

    /** The table whose header is line {@code index}, together with a row of units below it, if there is one. */
    private static TableLayout under(List<String> top, int index, Dialect dialect) {
        List<String> names = dialect.cells(withoutCommentSign(top.get(index)));
        List<String> units = index + 1 == top.size()
                ? List.of()
                : dialect.cells(top.get(index + 1).replaceAll("[()\\[\\]]", ""));
        if (units.size() != names.size()
                || units.stream().anyMatch(cell -> FIGURE.matcher(cell).matches())
                || units.stream()
                        .noneMatch(cell ->
                                Unit.spelled(cell.toLowerCase(Locale.ROOT)).isPresent())) {
            return new TableLayout(dialect, names, index + 1, index + 2);
        }
        List<String> joined = IntStream.range(0, names.size())
                .mapToObj(i -> units.get(i).isEmpty() ? names.get(i) : names.get(i) + " [" + units.get(i) + "]")
                .toList();
        return new TableLayout(dialect, joined, index + 1, index + 3);
    }

    private static boolean isContent(String line) {
        return !line.isBlank() && !line.stripLeading().startsWith("#");
    }

    /** How many numbers and dates there are. A position in one cell counts as two. */
    private static int figures(List<String> cells) {
        return cells.stream()
                .mapToInt(cell ->
                        PointCell.isClearlyOne(cell) ? 2 : FIGURE.matcher(cell).matches() ? 1 : 0)
                .sum();
    }

    @Override
    public String toString() {
        return "separated by " + dialect + ", " + (header.isEmpty() ? "no header" : "header on line " + headerLine);
    }
}
