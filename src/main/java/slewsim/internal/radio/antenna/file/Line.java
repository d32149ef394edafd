package slewsim.internal.radio.antenna.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.TextFile;
import slewsim.model.InputException;

/** One line of a pattern file that holds something. */
record Line(String text, Place place) {
    /** As a delimiter, it stands for any run of blanks. */
    static final char BLANKS = ' ';

    private static final Pattern NOTHING = Pattern.compile("[-=_\\s,;|\"\\x1a]*+");
    private static final Pattern COMMENT = Pattern.compile("[\\s\"]*+(#|%|!|//|\\*\\*)");

    private static final Pattern NUMBER_FIRST = Pattern.compile("[\\s\",;:=|]*+[-+]?\\.?\\d");
    private static final Pattern SPACED_COMMA = Pattern.compile("\\s,|,\\s|\",|,\"");
    private static final Pattern LATE_COMMENT = Pattern.compile("\\s(#|%|!|//)");

    /** The file's lines, without empty rows and rules. */
    static List<Line> of(TextFile file) {
        List<Line> lines = new ArrayList<>();
        String plain = file.text().replace('\u00a0', ' ').replace('\u202f', ' ').replace('\u2212', '-');
        int number = 0;
        for (String text : plain.lines().toList()) {
            number++;
            if (!NOTHING.matcher(text).matches()) {
                lines.add(new Line(text, file.place().atLine(number)));
            }
        }
        return lines;
    }

    boolean isComment() {
        return COMMENT.matcher(text).lookingAt();
    }

    /** Without a comment that follows what it holds. */
    Line withoutComment() {
        Matcher comment = LATE_COMMENT.matcher(text);
        return comment.find() ? new Line(text.substring(0, comment.start()), place) : this;
    }

    /** The cells without quotes or outer blanks, up to the last one that is not empty; none if a quote is misplaced. */
    List<String> cells(char delimiter) {
        List<String> cells = new ArrayList<>();
        if (delimiter == BLANKS) {
            for (StringTokenizer words = new StringTokenizer(text, " \t\""); words.hasMoreTokens(); ) {
                cells.add(words.nextToken());
            }
            return cells;
        }
        for (String cell : text.indexOf('"') < 0 ? Arrays.asList(text.split("\\" + delimiter)) : quoted(delimiter)) {
            cells.add(cell.strip());
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    /** The cells, if some delimiter gives just so many. A comma between digits divides them only if nothing else does. */
    Optional<List<String>> split(int count) {
        String delimiters = SPACED_COMMA.matcher(text).find() ? ";|, " : ";| ,";
        return delimiters
                .chars()
                .mapToObj(delimiter -> cells((char) delimiter).stream()
                        .filter(cell -> !cell.isEmpty())
                        .toList())
                .filter(cells -> cells.size() == count)
                .findFirst();
    }

    /** Just so many numbers, which are {@code meaning} together. */
    double[] numbers(int count, String meaning) {
        return split(count).orElseThrow(() -> expected(meaning, text)).stream()
                .mapToDouble(cell -> number(cell, meaning))
                .toArray();
    }

    boolean startsWithNumber() {
        return NUMBER_FIRST.matcher(text).lookingAt();
    }

    private List<String> quoted(char delimiter) {
        try {
            return CsvReader.builder()
                    .fieldSeparator(delimiter)
                    .trimWhitespacesAroundQuotes(delimiter != '\t')
                    .ofSingleCsvRecord(text)
                    .getFields();
        } catch (CsvParseException e) {
            return List.of();
        }
    }

    /** A finite number, with a decimal point or comma. No angle or gain is large enough to have its thousands marked. */
    double number(String cell, String meaning) {
        double number = Numbers.withEitherMark(cell.strip());
        if (Double.isNaN(number)) {
            throw expected(meaning, cell);
        }
        return number;
    }

    /** As {@link #number}, of a size up to {@code most}. */
    double number(String cell, String meaning, int most) {
        double number = number(cell, meaning);
        if (Math.abs(number) > most) {
            throw expected(meaning + " from -" + most + " to " + most, cell);
        }
        return number;
    }

    InputException expected(String meaning, String found) {
        return place.error("expected " + meaning + ", found " + (found.isEmpty() ? "nothing" : Spelling.quote(found)));
    }
}
