package slewsim.internal.trace.table;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.table.Columns.Column;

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

    static boolean isMissing(String cell) {
        return CellNumbers.isMissing(cell) || cell.equalsIgnoreCase("POINT EMPTY");
    }

    static void check(String cell, Column column, Place place) {
        if (!isMissing(cell) && !POINT.matcher(cell).matches()) {
            throw place.error(
                    column + ": expected a position such as POINT(1.5 2.5) or 1.5,2.5, found " + Spelling.quote(cell));
        }
    }

    /** Number {@code part} of the cell, from 0; empty if it has none. */
    static String part(String cell, int part) {
        Matcher point = POINT.matcher(cell);
        return point.matches() ? Objects.requireNonNullElse(point.group(GROUPS.get(part)), "") : "";
    }
}
