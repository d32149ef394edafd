package slewsim.internal.results.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import slewsim.internal.results.store.WholeLines;

/** A CSV file with a header, to which rows of {@code T} stream: UTF-8, commas, and line feeds. */
public final class CsvTable<T> implements AutoCloseable {
    private static final int BATCH_ROWS = 64;

    private final List<Column<T>> columns;
    private final WholeLines file;
    private final StringWriter lines = new StringWriter();
    private final CsvWriter csv =
            CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(lines);
    private int waiting;

    public CsvTable(Path path, List<Column<T>> columns) {
        this.columns = List.copyOf(columns);
        this.file = new WholeLines(path);
        write(columns.stream().map(Column::name).toArray(String[]::new));
    }

    public void add(T row) {
        String[] cells = new String[columns.size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = columns.get(i).cell().apply(row);
        }
        write(cells);
    }

    @Override
    public void close() {
        try (file) {
            flush();
        }
    }

    private void write(String[] cells) {
        csv.writeRecord(cells);
        if (++waiting == BATCH_ROWS) {
            flush();
        }
    }

    private void flush() {
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String whole = lines.toString();
        lines.getBuffer().setLength(0);
        waiting = 0;
        file.add(whole);
    }
}
