package slewsim.internal.trace.paths;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.io.Line;
import slewsim.internal.trace.io.TraceFile;

/** A file whose lines each hold a known count of numbers, between commas or blanks. Blank lines and comments are passed over. */
final class NumberLines {
    static final Pattern SEPARATOR = Pattern.compile("\\s*[,;]\\s*|\\s+");

    private final Iterator<Line> lines;
    private Place place;

    private NumberLines(Stream<String> text, Place file) {
        lines = Line.of(text.map(line -> line.replace("\"", "")), file)
                .filter(line -> !line.text().chars().allMatch(sign -> sign == ',' || sign == ';'))
                .iterator();
        place = file;
    }

    /** Calls {@code reader} for one part of the file after another, until no line is left. */
    static <T> List<T> readAll(TraceFile file, Function<NumberLines, T> reader) {
        List<T> parts = new ArrayList<>();
        file.readLines(text -> {
            NumberLines numbers = new NumberLines(text.lines(), file.place());
            do {
                parts.add(reader.apply(numbers));
            } while (numbers.lines.hasNext());
        });
        return parts;
    }

    /** Of the line that was given last. */
    Place place() {
        return place;
    }

    Line nextLine(String expected) {
        if (!lines.hasNext()) {
            throw place.error("the file is cut short; expected " + expected + " after this line");
        }
        Line line = lines.next();
        place = line.place();
        return line;
    }

    /** The next line's numbers, which must be one of {@code counts}. */
    double[] next(String expected, int... counts) {
        Line line = nextLine(expected);
        double[] numbers =
                SEPARATOR.splitAsStream(line.text()).mapToDouble(Numbers::orNaN).toArray();
        if (IntStream.of(counts).noneMatch(count -> count == numbers.length)
                || DoubleStream.of(numbers).anyMatch(Double::isNaN)) {
            throw line.expected(expected);
        }
        return numbers;
    }

    /** Refuses any further line. */
    void end(String fault) {
        if (lines.hasNext()) {
            throw lines.next().place().error(fault);
        }
    }

    int count(double number) {
        if (number < 0 || number != (int) number) {
            throw place.error("expected a count, found " + Decimal.exact(number));
        }
        return (int) number;
    }
}
