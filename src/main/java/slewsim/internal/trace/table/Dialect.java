package slewsim.internal.trace.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;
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
     * Gives {@code action} each row from {@code firstLine} on.
     *
     * @param comments whether a line that starts with # is one cell, whatever quotes it holds
     */
    void forEachRow(TraceFile file, int firstLine, boolean comments, Consumer<Row> action) {
        file.readLines(text -> {
            for (int line = 1; line < firstLine; line++) {
                text.readLine();
            }
            AtomicInteger next = new AtomicInteger(firstLine);
            if (isBlanks()) {
                text.lines()
                        .forEach(line ->
                                action.accept(new Row(cells(line), file.place().atLine(next.getAndIncrement()))));
                return;
            }
            try {
                CommentStrategy strategy = comments ? CommentStrategy.READ : CommentStrategy.NONE;
                for (CsvRecord row : parser().commentStrategy(strategy).ofCsvRecord(text)) {
                    next.setPlain(firstLine + (int) row.getStartingLineNumber());
                    List<String> cells = row.isComment() ? List.of("#" + row.getField(0)) : stripped(row);
                    action.accept(new Row(cells, file.place().atLine(next.get() - 1)));
                }
            } catch (CsvParseException e) {
                Cancellation.check();
                String fault = "a quote is not closed or stands inside a cell, or the row has over 16384 cells";
                throw e.getCause() instanceof InputException limit
                        ? limit
                        : file.place().atLine(next.get()).error("not valid CSV: " + fault);
            }
        });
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
        Arrays.setAll(cells, i -> spaced(row.getField(i)));
        return Arrays.asList(cells);
    }

    private static String spaced(String cell) {
        return cell.replace('\u00a0', ' ').replace('\u202f', ' ').trim();
    }

    @Override
    public String toString() {
        return isBlanks() ? "blanks" : delimiter == '\t' ? "tabs" : "'" + delimiter + "'";
    }
}
