package slewsim.internal.trace.table;

import static slewsim.internal.trace.option.TraceOption.DELIMITER;
import static slewsim.internal.trace.option.TraceOption.HEADER;
import static slewsim.internal.trace.option.TraceOption.SKIP_ROWS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.Role;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.TraceOptions.Content;
import slewsim.internal.trace.option.Unit;

/**
 * Finds where the table is in a file's first lines. It looks for a header that names what the rows need, and failing
 * that, goes by where the numbers start.
 */
public final class TableLayout {
    /** In the order tried. Commas come late, since they may be decimal commas between other delimiters. */
    private static final String DELIMITERS = "\t;|, ";

    private static final int TOP_LINES = 200;
    private static final int FEWEST_COLUMNS = 3;
    private static final List<String> NO_COLUMN = List.of(TraceOptions.NONE);
    private static final Pattern COMMENT_SIGN = Pattern.compile("^\\s*+(#++|%++|//)\\s*+");
    private static final Pattern FIGURE = Pattern.compile("[-+]?[.,]?\\d[-+\\d.,:/eETZ ]*+°? ?[NSEW]?");

    /**
     * Where a table starts.
     *
     * @param header empty if there is none
     * @param headerLine from 1, or 0 if there is none
     * @param firstLine the first line that may hold data
     */
    record Start(Dialect dialect, List<String> header, int headerLine, int firstLine) {}

    private final TraceFile file;
    private final TraceOptions options;
    private final List<Dialect> dialects;

    /** The first lines, with those that are to be skipped left blank. */
    private final List<String> top;

    TableLayout(TraceFile file) {
        this.file = file;
        options = file.options();
        String delimiters = options.get(DELIMITER).map(String::valueOf).orElse(DELIMITERS);
        dialects = delimiters.chars().mapToObj(sign -> new Dialect((char) sign)).toList();
        int skipped = options.get(SKIP_ROWS).orElse(0L).intValue();
        top = new ArrayList<>(Collections.nCopies(skipped, ""));
        file.headLines().stream().skip(skipped).limit(TOP_LINES).forEach(top::add);
    }

    /** Whether a header names a position. Without a time it must be no comment, since other formats have those. */
    public static boolean hasKnownHeader(TraceFile file) {
        TableLayout layout = new TableLayout(file);
        Predicate<Start> plain = start -> isContent(layout.top.get(start.headerLine - 1));
        return layout.byHeader(true)
                .or(() -> layout.byHeader(false).filter(plain))
                .isPresent();
    }

    Start find() {
        boolean timeIsChosen =
                !options.columns().getOrDefault(Role.TIME, NO_COLUMN).equals(NO_COLUMN);
        Optional<Start> named = options.is(HEADER, false)
                ? Optional.empty()
                : byHeader(true).or(() -> timeIsChosen ? Optional.empty() : byHeader(false));
        return named.or(() -> dialects.stream()
                        .flatMap(dialect -> byFigures(dialect).stream())
                        .findFirst())
                .or(this::asTold)
                .orElseThrow(() -> file.error("found no " + lacking()));
    }

    private String lacking() {
        String advice = " trace.delimiter and trace.header for CSV, with trace.skip_rows for any lines above it";
        return switch (options.content()) {
            case TRACE ->
                "table of times and positions, nor any other known format; if it is one, set trace.format, or" + advice;
            case SITES -> "header with the columns lat and lon, or x and y; name them, or set" + advice;
            case TASKS -> "header with the columns time_s, user and bits; name them, or set" + advice;
            case PATHS -> "header with the columns that link --paths prints";
        };
    }

    /** Warns of lines above the table that may have been rows, and that the user did not ask to skip. */
    void checkAbove(Start start) {
        int width = start.header.size();
        Stream<List<String>> above = top.subList(0, (width == 0 ? start.firstLine : start.headerLine) - 1).stream()
                .filter(TableLayout::isContent)
                .map(start.dialect::cells);
        if (width == 0) {
            if (above.anyMatch(TableLayout::isFilled)) {
                file.warn("text above the first row, on line " + start.firstLine + ", was passed over");
            }
        } else if (above.anyMatch(
                cells -> cells.size() == width && figures(cells) >= Math.min(FEWEST_COLUMNS, width - 1))) {
            file.warn("numbers above the header on line " + start.headerLine + " were passed over");
        }
    }

    /** The last header before the rows. A comment may be one, but a later plain line wins: a title can name columns too. */
    private Optional<Start> byHeader(boolean timed) {
        Optional<Start> found = Optional.empty();
        for (int i = 0; i < top.size(); i++) {
            int index = i;
            if (dialects.stream().noneMatch(dialect -> isRow(index, dialect, timed ? fewestFigures() : 2))) {
                Optional<Start> here = dialects.stream()
                        .map(dialect -> under(index, dialect))
                        .filter(start -> start.header.size() > 1
                                && new Columns(start.header, options, file.place()).suffice(timed))
                        .filter(this::fitsItsRows)
                        .findFirst();
                found = here.isPresent() ? here : found;
            } else if (found.isPresent()) {
                break;
            }
        }
        return found;
    }

    /** Keeps prose such as "time, x and y of the walkers" from passing for a header. */
    private boolean fitsItsRows(Start start) {
        Stream<String> below = top.stream().skip(start.firstLine - 1L);
        List<String> rows = below.filter(TableLayout::isContent).limit(20).toList();
        int fewest = Math.min(start.header.size(), FEWEST_COLUMNS);
        return rows.isEmpty()
                || rows.stream().anyMatch(row -> start.dialect.cells(row).size() >= fewest);
    }

    /** The line above the first row of numbers is a header if it is wide enough. */
    private Optional<Start> byFigures(Dialect dialect) {
        return firstRow(dialect, fewestFigures()).map(row -> {
            int above = row - 1;
            while (above >= 0 && !isFilled(dialect.cells(top.get(above)))) {
                above--;
            }
            int fewest = Math.min(dialect.cells(top.get(row)).size(), FEWEST_COLUMNS);
            boolean wide = above >= 0
                    && isContent(top.get(above))
                    && dialect.cells(top.get(above)).size() >= fewest;
            // Without a header, the table starts at the first line with two numbers, since a row may lack some.
            return options.get(HEADER).orElse(wide)
                    ? under(above >= 0 ? above : row, dialect)
                    : new Start(dialect, List.of(), 0, firstRow(dialect, 2).orElse(row) + 1);
        });
    }

    /** A table that does not look like one, but whose delimiter and header the user has stated. */
    private Optional<Start> asTold() {
        Dialect dialect = dialects.get(0);
        return firstRow(dialect, 0)
                .filter(row -> options.has(DELIMITER) && options.has(HEADER))
                .map(row -> options.is(HEADER, true) ? under(row, dialect) : new Start(dialect, List.of(), 0, row + 1));
    }

    /** The table whose header is line {@code index}, together with a row of units below it, if there is one. */
    private Start under(int index, Dialect dialect) {
        List<String> names = dialect.cells(withoutCommentSign(top.get(index)));
        List<String> units =
                dialect.cells(index + 1 == top.size() ? "" : top.get(index + 1).replaceAll("[()\\[\\]]", ""));
        if (units.size() != names.size()
                || units.stream().anyMatch(FIGURE.asMatchPredicate())
                || units.stream()
                        .noneMatch(cell ->
                                Unit.spelled(cell.toLowerCase(Locale.ROOT)).isPresent())) {
            return new Start(dialect, names, index + 1, index + 2);
        }
        List<String> joined = IntStream.range(0, names.size())
                .mapToObj(i -> units.get(i).isEmpty() ? names.get(i) : names.get(i) + " [" + units.get(i) + "]")
                .toList();
        return new Start(dialect, joined, index + 1, index + 3);
    }

    private Optional<Integer> firstRow(Dialect dialect, int figures) {
        return IntStream.range(0, top.size())
                .filter(i -> isRow(i, dialect, figures))
                .boxed()
                .findFirst();
    }

    private boolean isRow(int index, Dialect dialect, int figures) {
        return isContent(top.get(index)) && figures(dialect.cells(top.get(index))) >= figures;
    }

    private int fewestFigures() {
        return options.content() == Content.TRACE ? FEWEST_COLUMNS : 2;
    }

    static String withoutCommentSign(String line) {
        return COMMENT_SIGN.matcher(line).replaceFirst("");
    }

    static boolean isContent(String line) {
        return !line.isBlank() && !line.stripLeading().startsWith("#");
    }

    static boolean isFilled(List<String> cells) {
        return !String.join("", cells).isEmpty();
    }

    /** How many numbers and dates there are. A position in one cell counts as two. */
    private static int figures(List<String> cells) {
        return cells.stream()
                .mapToInt(cell ->
                        PointCell.isClearlyOne(cell) ? 2 : FIGURE.matcher(cell).matches() ? 1 : 0)
                .sum();
    }
}
