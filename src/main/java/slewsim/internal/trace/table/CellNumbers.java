package slewsim.internal.trace.table;

import static slewsim.internal.trace.option.TraceOption.DECIMAL;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.option.TraceOption.DecimalMark;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.TraceOptions.Content;

/**
 * Numbers as people and spreadsheets write them, with either decimal mark and with groups of thousands.
 *
 * <p>A file has one decimal mark, which the first telling number gives away: 0,5 or 12.75 tells, and 1,234 does not.
 */
public final class CellNumbers {
    private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(?:[.,' ’]\\d{3}){1,6}");
    private static final Pattern MISSING = Pattern.compile("-|nan|na|#?n/a|null|none", Pattern.CASE_INSENSITIVE);

    private final boolean commaIsLikely;
    private final String advice;
    private @Nullable DecimalMark mark;

    /** Starts with the mark that an option gives, or else learns it. Semicolons are the delimiter of decimal commas. */
    CellNumbers(TraceOptions options, Dialect dialect) {
        mark = options.get(DECIMAL).orElse(null);
        commaIsLikely = dialect.delimiter() == ';';
        advice = options.content() == Content.PATHS
                ? "write it without a mark of thousands, or with one more decimal"
                : "set trace.decimal to point or comma";
    }

    /** Whether a cell says that it has no value. */
    static boolean isMissing(String cell) {
        boolean number = !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1));
        return cell.isEmpty() || (!number && MISSING.matcher(cell).matches());
    }

    /** Takes the decimal mark from {@code cell}, if it is still unknown and the cell tells. */
    void learn(String cell) {
        int last = mark == null ? Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(',')) : -1;
        if (last >= 0 && !EITHER_WAY.matcher(cell).matches()) {
            boolean repeated = cell.indexOf(cell.charAt(last)) < last;
            DecimalMark told = (cell.charAt(last) == ',') != repeated ? DecimalMark.COMMA : DecimalMark.POINT;
            if (!Double.isNaN(read(cell, told))) {
                mark = told;
            }
        }
    }

    double parse(String cell, Column column, Place place) {
        learn(cell);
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
