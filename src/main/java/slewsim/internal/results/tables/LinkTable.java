package slewsim.internal.results.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Directions;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.sim.LinkSurvey.Row;
import slewsim.radio.PropagationPath;

/** The link budget, and the links' paths, as CSV. */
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

    /** A path of a link, or its only row if it has none. */
    private record PathRow(Row link, Optional<PropagationPath> path) {}

    private static final List<Column<PathRow>> PATH_COLUMNS = List.of(
            Column.number("time_s", row -> row.link.timeS()),
            Column.text("station", row -> row.link.station()),
            Column.text("user", row -> row.link.user()),
            Column.number("x_m", row -> row.link.userM().getX()),
            Column.number("y_m", row -> row.link.userM().getY()),
            Column.number("z_m", row -> row.link.userM().getZ()),
            ofPath("bounces", PropagationPath::bounces),
            ofPath("length_m", PropagationPath::lengthM),
            ofPath("gain_db", path -> Decibels.of(path.gain())),
            ofPath("phase_deg", path -> FastMath.toDegrees(path.phaseRad())),
            ofPath("azimuth_deg", path -> FastMath.toDegrees(Directions.azimuth(path.direction()))),
            ofPath("elevation_deg", path -> 90 - FastMath.toDegrees(Directions.zenith(path.direction()))),
            ofPath("source_m", PropagationPath::sourceM));

    private LinkTable() {}

    /** Writes the header and the rows, and leaves {@code out} open. */
    public static void write(List<Row> rows, Writer out) {
        write(COLUMNS, rows.stream(), out);
    }

    /** As {@link #write(List, Writer)}, with a row for each path. */
    public static void writePaths(List<Row> rows, Writer out) {
        write(
                PATH_COLUMNS,
                rows.stream()
                        .flatMap(link -> link.paths().isEmpty()
                                ? Stream.of(new PathRow(link, Optional.empty()))
                                : link.paths().stream().map(path -> new PathRow(link, Optional.of(path)))),
                out);
    }

    private static Column<PathRow> ofPath(String name, ToDoubleFunction<PropagationPath> value) {
        return Column.number(name, row -> row.path.map(value::applyAsDouble).orElse(Double.NaN));
    }

    private static <T> void write(List<Column<T>> columns, Stream<T> rows, Writer out) {
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(out);
        csv.writeRecord(columns.stream().map(Column::name).toList());
        rows.forEach(row -> csv.writeRecord(
                columns.stream().map(column -> column.cell().apply(row)).toList()));
    }
}
