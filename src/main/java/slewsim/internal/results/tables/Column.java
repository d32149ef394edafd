package slewsim.internal.results.tables;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Decimal;

/** One column of a CSV table of {@code T}: its name beside how its cell is made, so the two cannot drift apart. */
public record Column<T>(String name, Function<T, String> cell) {
    private static final String FORMULA_STARTS = "=+-@\t\r'";
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[-+]\\d+(\\.\\d+)?(e[-+]?\\d+)?");

    /** Numbers that read back exactly. NaN, for "does not apply", is an empty cell. */
    public static <T> Column<T> number(String name, ToDoubleFunction<T> value) {
        return new Column<>(name, row -> {
            double number = value.applyAsDouble(row);
            return Double.isNaN(number) ? "" : Decimal.exact(number);
        });
    }

    /** A ratio of powers, in dB. One of 0 is an empty cell, since a table holds finite numbers only. */
    public static <T> Column<T> decibels(String name, ToDoubleFunction<T> ratio) {
        return number(name, row -> {
            double linear = ratio.applyAsDouble(row);
            return linear > 0 ? Decibels.of(linear) : Double.NaN;
        });
    }

    /** 1 or 0. */
    public static <T> Column<T> flag(String name, Predicate<T> value) {
        return new Column<>(name, row -> value.test(row) ? "1" : "0");
    }

    /** Text. What a spreadsheet would run as a formula gets an apostrophe in front, which {@link #readText} removes. */
    public static <T> Column<T> text(String name, Function<T, String> value) {
        return new Column<>(name, row -> {
            String text = value.apply(row);
            boolean formula = !text.isEmpty()
                    && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
                    && !SIGNED_NUMBER.matcher(text).matches();
            return formula ? "'" + text : text;
        });
    }

    /** The text that a {@link #text} column was given. */
    public static String readText(String cell) {
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }
}
