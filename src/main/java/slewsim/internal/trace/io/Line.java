package slewsim.internal.trace.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.model.InputException;

/**
 * A line of a format whose fields are set apart by blanks.
 *
 * @param text without blanks at its ends
 */
public record Line(String text, Place place) {
    /** Gives {@code action} each line of the file that is neither blank nor a {@code #} comment. */
    public static void forEach(TraceFile file, Consumer<Line> action) {
        file.readLines(text -> of(text.lines(), file.place()).forEach(action));
    }

    /** The fields of the first such lines, for detection. */
    public static List<List<String>> sample(TraceFile file) {
        return of(file.headLines().stream(), file.place()).map(Line::fields).toList();
    }

    /** Such lines, among all of a file's. */
    public static Stream<Line> of(Stream<String> lines, Place file) {
        AtomicInteger number = new AtomicInteger();
        return lines.map(text -> new Line(text.trim(), file.atLine(number.incrementAndGet())))
                .filter(line -> !line.text.isEmpty() && line.text.charAt(0) != '#');
    }

    /** A spreadsheet may put quotes around numbers. */
    public List<String> fields() {
        List<String> fields = new ArrayList<>();
        for (StringTokenizer rest = new StringTokenizer(text); rest.hasMoreTokens(); ) {
            String field = rest.nextToken();
            String inner = field.startsWith("\"") ? field.replaceFirst("^\"(.+)\"$", "$1") : "";
            fields.add(!inner.isEmpty() && Numbers.isNumber(inner) ? inner : field);
        }
        return fields;
    }

    public double[] numbers() {
        List<String> fields = fields();
        double[] numbers = new double[fields.size()];
        Arrays.setAll(numbers, i -> number(fields.get(i)));
        return numbers;
    }

    public double number(String field) {
        return Numbers.parse(field, "a number", place);
    }

    /** The error for a line that is not {@code what} it should be. */
    public InputException expected(String what) {
        return place.expected(what, text);
    }
}
