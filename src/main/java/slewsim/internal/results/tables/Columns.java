package slewsim.internal.results.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.CharArrayWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Decimal;

/**
 * The columns of a CSV table of {@code T}. Each name stands beside how its cell is made, so the two cannot drift apart.
 * Lines have commas, and end with a line feed.
 */
public final class Columns<T> {
    private static final String FORMULA_STARTS = "=+-@\t\r'";
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[-+]\\d+(\\.\\d+)?(e[-+]?\\d+)?");

    private final List<String> names = new ArrayList<>();
    private final List<Function<T, String>> cells = new ArrayList<>();
    private final CharArrayWriter line = new CharArrayWriter();
    private final CsvWriter csv =
            CsvWriter.builder().lineDelimiter(LineDelimiter.LF).autoFlush(true).build(line);

    /** Numbers that read back exactly. NaN, for "does not apply", is an empty cell. */
    public Columns<T> number(String name, ToDoubleFunction<T> value) {
        return add(name, row -> {
            double number = value.applyAsDouble(row);
            return Double.isNaN(number) ? "" : Decimal.exact(number);
        });
    }

    /** A ratio of powers, in dB. One of 0 is an empty cell, since a table holds finite numbers only. */
    public Columns<T> decibels(String name, ToDoubleFunction<T> ratio) {
        return number(name, row -> {
            double linear = ratio.applyAsDouble(row);
            return linear > 0 ? Decibels.of(linear) : Double.NaN;
        });
    }

    /** An angle, in degrees. */
    public Columns<T> degrees(String name, ToDoubleFunction<T> radians) {
        return number(name, row -> FastMath.toDegrees(radians.applyAsDouble(row)));
    }

    /** 1 or 0. */
    public Columns<T> flag(String name, Predicate<T> value) {
        return add(name, row -> value.test(row) ? "1" : "0");
    }

    /** Text. What a spreadsheet would run as a formula gets an apostrophe in front, which {@link #readText} removes. */
    public Columns<T> text(String name, Function<T, String> value) {
        return add(
                name,
                value.andThen(text -> !text.isEmpty()
                                && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
                                && !SIGNED_NUMBER.matcher(text).matches()
                        ? "'" + text
                        : text));
    }

    /** The text that a {@link #text} column was given. */
    public static String readText(String cell) {
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }

    /** The columns of a part of the row. They are empty where the part is null. */
    public <P> Columns<T> part(Function<T, @Nullable P> part, Columns<P> columns) {
        names.addAll(columns.names);
        columns.cells.forEach(cell ->
                cells.add(row -> Optional.ofNullable(part.apply(row)).map(cell).orElse("")));
        return this;
    }

    /** The header's line, and one for each row. */
    public Stream<String> lines(Stream<T> rows) {
        return Stream.concat(Stream.of(header()), rows.map(this::line));
    }

    /** Gives a file the header's line now, and that of each row as it comes. */
    public Consumer<T> into(Consumer<String> file) {
        file.accept(header());
        return row -> file.accept(line(row));
    }

    private Columns<T> add(String name, Function<T, String> cell) {
        names.add(name);
        cells.add(cell);
        return this;
    }

    private String line(T row) {
        String[] texts = new String[cells.size()];
        Arrays.setAll(texts, i -> cells.get(i).apply(row));
        return joined(texts);
    }

    private String header() {
        return joined(names.toArray(String[]::new));
    }

    private String joined(String[] texts) {
        line.reset();
        csv.writeRecord(texts);
        return line.toString();
    }
}
