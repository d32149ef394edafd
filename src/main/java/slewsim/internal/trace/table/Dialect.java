package slewsim.internal.trace.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import slewsim.internal.input.Place;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.trace.io.TraceFile;
import slewsim.model.InputException;

/**
 * How a table's lines divide into cells. Cells come without blanks at their ends.
 *
 * @param delimiter a space stands for any run of blanks
 */
record Dialect(char delimiter) {
    /** A cell between blanks: quoted, a date with its time, or a word with any unit in brackets after it. */
    private static final Pattern BLANK_SEPARATED = Pattern.compile(
            "\"([^\"]*+)\"|\\d{4}[-/]\\d\\d[-/]\\d\\d \\d\\d?:\\S++|\\S++(?: [(\\[][^\\s)\\]]*+[)\\]])?");

    boolean isBlanks() {
        return delimiter == ' ';
    }

    /** The cells of one line by itself; none if it is malformed. */
    List<String> cells(String line) {
        if (isBlanks()) {
            return BLANK_SEPARATED
                    .matcher(line)
                    .results()
                    .map(cell ->
                            cell.group(1) == null ? cell.group() : cell.group(1).strip())
                    .toList();
        }
        try {
            return line.isBlank() ? List.of() : stripped(parser().ofSingleCsvRecord(line));
        } catch (CsvParseException e) {
            return List.of();
        }
    }

    /**
     * Gives {@code action} the cells of each row from {@code firstLine} on.
     *
     * @param comments whether a line that starts with # is one cell, whatever quotes it holds
     */
    void forEachRow(TraceFile source, int firstLine, boolean comments, BiConsumer<List<String>, Place> action)
            throws IOException {
        try (BufferedReader text = source.lines()) {
            int line = 1;
            while (line < firstLine && text.readLine() != null) {
                line++;
            }
            if (isBlanks()) {
                for (String written = text.readLine(); written != null; written = text.readLine()) {
                    action.accept(cells(written), source.place().atLine(line++));
                }
            } else {
                parse(text, source.place().atLine(line), comments, action);
            }
        }
    }

    private void parse(Reader text, Place start, boolean comments, BiConsumer<List<String>, Place> action)
            throws IOException {
        Place next = start;
        try {
            for (CsvRecord row : parser().commentStrategy(comments ? CommentStrategy.READ : CommentStrategy.NONE)
                    .ofCsvRecord(text)) {
                Place place = start.atLine(start.line() - 1 + (int) row.getStartingLineNumber());
                action.accept(row.isComment() ? List.of("#" + row.getField(0)) : stripped(row), place);
                next = place.atLine(place.line() + 1);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            Cancellation.check();
            throw e.getCause() instanceof InputException limit
                    ? limit
                    : next.error(
                            "not valid CSV: a quote is not closed or stands inside a cell, or the row has over 16384 cells");
        }
    }

    private CsvReader.CsvReaderBuilder parser() {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .skipEmptyLines(false)
                .trimWhitespacesAroundQuotes(delimiter != '\t')
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    }

    private static List<String> stripped(CsvRecord row) {
        String[] cells = new String[row.getFieldCount()];
        Arrays.setAll(
                cells,
                i -> row.getField(i)
                        .replace('\u00a0', ' ')
                        .replace('\u202f', ' ')
                        .trim());
        return Arrays.asList(cells);
    }

    @Override
    public String toString() {
        return isBlanks() ? "blanks" : delimiter == '\t' ? "tabs" : "'" + delimiter + "'";
    }
}
