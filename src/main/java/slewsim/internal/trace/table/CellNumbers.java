package slewsim.internal.trace.table;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.option.TraceOption.DecimalMark;

/**
 * Numbers as people and spreadsheets write them, with either decimal mark and with groups of thousands.
 *
 * <p>A file has one decimal mark, which the first telling number gives away: 0,5 or 12.75 tells, and 1,234 does not.
 */
final class CellNumbers {
    private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(?:[.,' ’]\\d{3}){1,6}");
    private static final Pattern MISSING = Pattern.compile("|-|nan|na|#?n/a|null|none", Pattern.CASE_INSENSITIVE);

    private final boolean commaIsLikely;
    private final String advice;
    private @Nullable DecimalMark mark;

    /**
     * Starts with the mark that an option gives, or else learns it. Semicolons are the delimiter of decimal commas.
     *
     * @param advice what to do about a number that can be read in two ways
     */
    CellNumbers(Optional<DecimalMark> given, Dialect dialect, String advice) {
        this.advice = advice;
        mark = given.orElse(null);
        commaIsLikely = dialect.delimiter() == ';';
    }

    /** Whether a cell says that it has no value. */
    static boolean isMissing(String cell) {
        return cell.isEmpty()
                || (cell.length() <= 4
                        && !Character.isDigit(cell.charAt(cell.length() - 1))
                        && MISSING.matcher(cell).matches());
    }

    /** Takes the decimal mark from {@code cell}, if it is still unknown and the cell tells. */
    void learn(String cell) {
        int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        if (mark == null && last >= 0 && !EITHER_WAY.matcher(cell).matches()) {
            boolean repeated = cell.indexOf(cell.charAt(last)) < last;
            DecimalMark told = (cell.charAt(last) == ',') != repeated ? DecimalMark.COMMA : DecimalMark.POINT;
            if (!Double.isNaN(read(cell, told))) {
                mark = told;
            }
        }
    }

    double parse(String cell, Columns.Column column, Place place) {
        if (mark == null) {
            learn(cell);
        }
        if (mark == null && EITHER_WAY.matcher(cell).matches() && (commaIsLikely || cell.contains(","))) {
            throw place.error(column + ": " + Spelling.quote(cell) + " may have decimals or thousands; " + advice);
        }
        double number = orNaN(cell);
        if (Double.isNaN(number)) {
            String style = mark == null || !cell.matches(".*[.,].*") ? "" : " with a decimal " + Spelling.of(mark);
            throw place.error(column + ": expected a number" + style + ", found " + Spelling.quote(cell));
        }
        return number;
    }

    /** The number in a cell, by what is known of the decimal mark so far, or else NaN. */
    double orNaN(String cell) {
        return read(cell, mark == null ? DecimalMark.POINT : mark);
    }

    boolean usesCommas() {
        return mark == DecimalMark.COMMA;
    }

    private static double read(String cell, DecimalMark mark) {
        double plain = mark == DecimalMark.POINT ? Numbers.orNaN(cell) : Double.NaN;
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String text = cell.replace('−', '-');
        int split = text.indexOf(mark == DecimalMark.POINT ? '.' : ',');
        String whole = split < 0 ? text : text.substring(0, split);
        if (GROUPED.matcher(whole).matches()) {
            whole = whole.replaceAll("[.,' ’]", "");
        }
        return whole.contains(".")
                ? Double.NaN
                : Numbers.orNaN(split < 0 ? whole : whole + "." + text.substring(split + 1));
    }
}
