package slewsim.internal.results.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.List;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.sim.LinkSurvey.Row;

/** The link budget, as CSV. */
public final class LinkTable {
    private static final List<Column<Row>> COLUMNS = List.of(
            Column.number("time_s", Row::timeS),
            Column.text("station", Row::station),
            Column.text("user", Row::user),
            Column.number("distance_m", Row::distanceM),
            Column.flag("los", row -> row.state().lineOfSight()),
            Column.number("path_loss_db", row -> -Decibels.of(row.pathGain())),
            Column.number("shadowing_db", row -> row.state().shadowingDb()),
            Column.number("mean_snr_per_watt_db", row -> Decibels.of(row.meanSnrPerWatt())));

    private LinkTable() {}

    /** Writes the header and the rows, and leaves {@code out} open. */
    public static void write(List<Row> rows, Writer out) {
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(out);
        csv.writeRecord(COLUMNS.stream().map(Column::name).toList());
        rows.forEach(row -> csv.writeRecord(
                COLUMNS.stream().map(column -> column.cell().apply(row)).toList()));
    }
}
