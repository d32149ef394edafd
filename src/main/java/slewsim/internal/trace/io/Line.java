package slewsim.internal.trace.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;

/**
 * A line of a format whose fields are set apart by blanks.
 *
 * @param text without blanks at its ends
 */
public record Line(String text, Place place) {

    /** Gives {@code action} each line of the file that is neither blank nor a {@code #} comment. */
    public static void forEach(TraceFile source, Consumer<Line> action) throws IOException {
        try (BufferedReader text = source.lines()) {
            int number = 0;
            for (String written = text.readLine(); written != null; written = text.readLine()) {
                Line line = new Line(written.trim(), source.place().atLine(++number));
                if (line.holdsData()) {
                    action.accept(line);
                }
            }
        }
    }

    /** The fields of the first such lines, for detection. */
    public static List<List<String>> sample(TraceFile source) {
        return source.headLines().stream()
                .map(written -> new Line(written.trim(), source.place()))
                .filter(Line::holdsData)
                .map(Line::fields)
                .toList();
    }

    public List<String> fields() {
        List<String> fields = new ArrayList<>();
        for (StringTokenizer rest = new StringTokenizer(text); rest.hasMoreTokens(); ) {
            fields.add(unquoted(rest.nextToken()));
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

    /** A spreadsheet may put quotes around numbers. */
    private static String unquoted(String field) {
        boolean quoted = field.length() > 2 && field.startsWith("\"") && field.endsWith("\"");
        String inner = quoted ? field.substring(1, field.length() - 1) : field;
        return quoted && Numbers.isNumber(inner) ? inner : field;
    }

    private boolean holdsData() {
        return !text.isEmpty() && text.charAt(0) != '#';
    }
}
