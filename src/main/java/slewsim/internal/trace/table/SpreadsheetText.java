package slewsim.internal.trace.table;

import java.util.regex.Pattern;

/** Ids that stay text in a spreadsheet: one that would be run as a formula gets an apostrophe in front. */
public final class SpreadsheetText {
    /** An id may start with apostrophes of its own, which must survive. A negative number is harmless. */
    private static final Pattern FORMULA = Pattern.compile("(?!-\\d++(\\.\\d++)?$)'*+[=+\\-@]");

    private SpreadsheetText() {}

    public static String cell(String id) {
        return FORMULA.matcher(id).lookingAt() ? "'" + id : id;
    }

    /** The id that {@link #cell} was given. */
    public static String id(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).lookingAt() ? cell.substring(1) : cell;
    }
}
