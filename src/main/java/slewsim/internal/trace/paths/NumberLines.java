package slewsim.internal.trace.paths;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.io.TraceFile;

/** A file whose lines each hold a known count of numbers, between commas or blanks. Blank lines and comments are passed over. */
final class NumberLines {
    static final Pattern SEPARATOR = Pattern.compile("\\s*[,;]\\s*|\\s+");

    private final BufferedReader text;
    private Place place;
    private int linesRead;
    private @Nullable String ahead;

    private NumberLines(BufferedReader text, Place place) {
        this.text = text;
        this.place = place;
    }

    static <T> T read(TraceFile source, Function<NumberLines, T> reader) {
        try (BufferedReader text = source.lines()) {
            return reader.apply(new NumberLines(text, source.place()));
        } catch (IOException e) {
            throw source.unreadable(e);
        } catch (UncheckedIOException e) {
            throw source.unreadable(Objects.requireNonNull(e.getCause()));
        }
    }

    /** Of the line that was given last. */
    Place place() {
        return place;
    }

    boolean hasNext() {
        try {
            while (ahead == null || ahead.chars().allMatch(c -> c == ',' || c == ';') || ahead.startsWith("#")) {
                String line = text.readLine();
                if (line == null) {
                    return false;
                }
                ahead = line.replace("\"", "").strip();
                linesRead++;
            }
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String nextText(String expected) {
        if (!hasNext()) {
            throw place.error("the file is cut short; expected " + expected + " after this line");
        }
        String line = Objects.requireNonNull(ahead);
        ahead = null;
        place = place.atLine(linesRead);
        return line;
    }

    /** The next line's numbers, which must be one of {@code counts}. */
    double[] next(String expected, int... counts) {
        String line = nextText(expected);
        double[] numbers =
                SEPARATOR.splitAsStream(line).mapToDouble(Numbers::orNaN).toArray();
        if (IntStream.of(counts).noneMatch(count -> count == numbers.length)
                || DoubleStream.of(numbers).anyMatch(Double::isNaN)) {
            throw place.error("expected " + expected + ", found " + Spelling.quote(line));
        }
        return numbers;
    }

    int count(double number) {
        if (number < 0 || number != (int) number) {
            throw place.error("expected a count, found " + Decimal.exact(number));
        }
        return (int) number;
    }
}
