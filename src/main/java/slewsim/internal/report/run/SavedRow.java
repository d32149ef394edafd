package slewsim.internal.report.run;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.results.tables.Columns;
import slewsim.model.InputException;

/** A row of a table of results, whose cells go by their columns' names. Its errors name the file and the line. */
record SavedRow(Place file, Map<String, Integer> columns, CsvRecord cells) {
    /** Streams a table's rows to {@code reader}. The other results say that it has so many. */
    static void read(Path path, long expected, Consumer<SavedRow> reader) {
        long rows = stream(path, expected, reader);
        if (rows != expected) {
            throw Place.of(path).error("has " + Words.count(rows, "row") + ", but the run wrote " + expected);
        }
    }

    /** The same for a table whose length the other results do not tell. Returns that. */
    static long read(Path path, Consumer<SavedRow> reader) {
        return stream(path, Long.MAX_VALUE, reader);
    }

    /** Hands on the first {@code most} rows, and counts them all. */
    private static long stream(Path path, long most, Consumer<SavedRow> reader) {
        Place file = Place.of(path);
        Map<String, Integer> columns = new HashMap<>();
        long rows = 0;
        try (CsvReader<CsvRecord> csv =
                CsvReader.builder().detectBomHeader(true).ofCsvRecord(path)) {
            for (CsvRecord cells : csv) {
                if (columns.isEmpty()) {
                    if (cells.getFieldCount() == 1) {
                        throw file.atLine(1)
                                .error("expected a header with commas between its columns, as slewsim wrote it;"
                                        + " save the table with commas and decimal points, not semicolons or tabs");
                    }
                    IntStream.range(0, cells.getFieldCount()).forEach(i -> columns.put(cells.getField(i), i));
                } else if (++rows <= most) {
                    reader.accept(new SavedRow(file, columns, cells));
                }
            }
        } catch (CsvParseException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new InputException(file + ": damaged: " + cause.getMessage(), e);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
        return rows;
    }

    boolean has(String column) {
        return columns.containsKey(column);
    }

    String text(String column) {
        return Columns.readText(cell(column));
    }

    double number(String column) {
        String cell = cell(column);
        double number = Numbers.orNaN(cell);
        if (Double.isNaN(number)) {
            throw error(column + ": expected a number, not " + Spelling.quote(cell));
        }
        return number;
    }

    double number(String column, double ifEmpty) {
        return cell(column).isEmpty() ? ifEmpty : number(column);
    }

    /** The row's frame, which must lie in a range. */
    long frame(long least, long most) {
        double frame = number("frame");
        if (frame < least || frame > most) {
            throw error("frame " + Decimal.exact(frame) + " is out of order");
        }
        return (long) frame;
    }

    private String cell(String column) {
        Integer index = columns.get(column);
        if (index == null) {
            throw file.atLine(1).error("the column " + column + " is missing");
        }
        return cells.getField(index);
    }

    private InputException error(String cause) {
        return file.atLine((int) Math.min(cells.getStartingLineNumber(), Integer.MAX_VALUE))
                .error(cause);
    }
}
