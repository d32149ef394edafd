package slewsim.internal.results.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import slewsim.internal.results.store.WholeLines;

/** A CSV file with a header, to which rows of {@code T} stream: UTF-8, commas, and line feeds. */
public final class CsvTable<T> implements AutoCloseable {
    private final List<Column<T>> columns;
    private final WholeLines file;
    private final StringWriter line = new StringWriter();
    private final CsvWriter csv =
            CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(line);

    public CsvTable(Path path, List<Column<T>> columns) {
        this.columns = List.copyOf(columns);
        this.file = new WholeLines(path);
        write(columns.stream().map(Column::name).toArray(String[]::new));
    }

    public void add(T row) {
        String[] cells = new String[columns.size()];
        Arrays.setAll(cells, i -> columns.get(i).cell().apply(row));
        write(cells);
    }

    @Override
    public void close() {
        file.close();
    }

    private void write(String[] cells) {
        csv.writeRecord(cells);
        file.add(line.getBuffer());
        line.getBuffer().setLength(0);
    }
}
