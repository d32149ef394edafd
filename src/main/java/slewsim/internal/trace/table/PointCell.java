package slewsim.internal.trace.table;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A whole position in one cell: {@code POINT(a b)}, {@code "a,b"} or {@code [a, b, c]}. */
final class PointCell {
    private static final String NUMBER = "([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?)";
    private static final Pattern POINT = Pattern.compile(
            "(?:srid=\\d++;)?(?:point\\s*+z?\\s*+)?[(\\[]?\\s*+" + NUMBER + "(?<gap>\\s*+[,;]\\s*+|\\s++)" + NUMBER
                    + "(?:\\k<gap>" + NUMBER + ")?\\s*+[)\\]]?",
            Pattern.CASE_INSENSITIVE);
    private static final List<Integer> GROUPS = List.of(1, 3, 4);

    /** What a number with a decimal comma or with groups of thousands lacks. */
    private static final Pattern TELLING = Pattern.compile("[(\\[]|\\.\\d*+\\s*+[,; ].*\\.|, ");

    private PointCell() {}

    /** Whether a cell is a position, and cannot be one number. */
    static boolean isClearlyOne(String cell) {
        return POINT.matcher(cell).matches() && TELLING.matcher(cell).find();
    }

    static void check(Column column, Row row) {
        String cell = column.in(row);
        if (!CellNumbers.isMissing(cell)
                && !cell.equalsIgnoreCase("POINT EMPTY")
                && !POINT.matcher(cell).matches()) {
            throw row.expected(column, "a position such as POINT(1.5 2.5) or 1.5,2.5");
        }
    }

    /** Number {@code part} of the cell, from 0; empty if it has none. */
    static String part(String cell, int part) {
        Matcher point = POINT.matcher(cell);
        return point.matches() ? Objects.requireNonNullElse(point.group(GROUPS.get(part)), "") : "";
    }
}
