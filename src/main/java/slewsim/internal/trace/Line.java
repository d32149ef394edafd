package slewsim.internal.trace;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import slewsim.internal.input.Place;

/**
 * A line of a format whose fields are set apart by blanks.
 *
 * @param text without blanks at its ends
 */
record Line(String text, Place place) {

    /** Gives {@code action} each line of the file that is neither blank nor a {@code #} comment. */
    static void forEach(Source source, Consumer<Line> action) throws IOException {
        try (BufferedReader text = new BufferedReader(BoundedText.ofLines(source))) {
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
    static List<List<String>> sample(Source source) {
        return source.headLines().stream()
                .map(written -> new Line(written.trim(), source.place()))
                .filter(Line::holdsData)
                .map(Line::fields)
                .toList();
    }

    List<String> fields() {
        List<String> fields = new ArrayList<>();
        for (StringTokenizer rest = new StringTokenizer(text); rest.hasMoreTokens(); ) {
            fields.add(rest.nextToken());
        }
        return fields;
    }

    double[] numbers() {
        return fields().stream().mapToDouble(this::number).toArray();
    }

    double number(String field) {
        return Numbers.parse(field, "a number", place);
    }

    private boolean holdsData() {
        return !text.isEmpty() && text.charAt(0) != '#';
    }
}
