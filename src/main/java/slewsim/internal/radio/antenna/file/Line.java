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
import slewsim.internal.input.TextFile;
import slewsim.model.InputException;

/**
 * One line of a pattern file that holds something.
 *
 * @param frequency the one that it is for: the last that the file has stated, on this line or above
 */
record Line(String text, Place place, Optional<StatedFrequency> frequency) {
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
        Optional<StatedFrequency> frequency = Optional.empty();
        int number = 0;
        for (String text : plain.lines().toList()) {
            Place place = file.place().atLine(++number);
            Optional<StatedFrequency> stated = StatedFrequency.in(text, place);
            frequency = stated.isPresent() ? stated : frequency;
            if (!NOTHING.matcher(text).matches()) {
                lines.add(new Line(text, place, frequency));
            }
        }
        return lines;
    }

    Line withText(String part) {
        return new Line(part, place, frequency);
    }

    /** For a file that gives the frequency in another way. */
    Line withFrequency(Optional<StatedFrequency> stated) {
        return new Line(text, place, stated);
    }

    boolean starts(Pattern pattern) {
        return pattern.matcher(text).lookingAt();
    }

    boolean isComment() {
        return starts(COMMENT);
    }

    /** Without a comment that follows what it holds. */
    Line withoutComment() {
        Matcher comment = LATE_COMMENT.matcher(text);
        return comment.find() ? withText(text.substring(0, comment.start())) : this;
    }

    /** The cells without quotes or outer blanks; none if a quote is misplaced. */
    List<String> cells(char delimiter) {
        List<String> cells = new ArrayList<>();
        if (delimiter == BLANKS) {
            for (StringTokenizer words = new StringTokenizer(text, " \t\""); words.hasMoreTokens(); ) {
                cells.add(words.nextToken());
            }
            return cells;
        }
        for (String cell :
                text.indexOf('"') < 0 ? Arrays.asList(text.split("\\" + delimiter, -1)) : quoted(delimiter)) {
            cells.add(cell.strip());
        }

        return cells;
    }

    /** The cells, if some delimiter gives just so many. A comma between digits divides them only if nothing else does. */
    Optional<List<String>> split(int count) {
        String delimiters = SPACED_COMMA.matcher(text).find() ? ";|, " : ";| ,";
        for (int i = 0; i < delimiters.length(); i++) {
            List<String> cells = cells(delimiters.charAt(i));
            cells.removeIf(String::isEmpty);
            if (cells.size() == count) {
                return Optional.of(cells);
            }
        }
        return Optional.empty();
    }

    /** Just so many numbers, which are {@code meaning} together. */
    double[] numbers(int count, String meaning) {
        return split(count).orElseThrow(() -> expected(meaning)).stream()
                .mapToDouble(cell -> number(cell, meaning))
                .toArray();
    }

    boolean startsWithNumber() {
        return starts(NUMBER_FIRST);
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

    double degrees(String cell) {
        return number(cell, "an angle in degrees", 360);
    }

    InputException error(String cause) {
        return place.error(cause);
    }

    InputException expected(String meaning) {
        return expected(meaning, text);
    }

    InputException expected(String meaning, String found) {
        return found.isEmpty() ? error("expected " + meaning + ", found nothing") : place.expected(meaning, found);
    }
}
