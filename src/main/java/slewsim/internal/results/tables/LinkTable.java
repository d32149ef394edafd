package slewsim.internal.results.tables;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Directions;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.sim.LinkSurvey.Row;
import slewsim.radio.PropagationPath;

/** The link budget, and the links' paths, as CSV. */
public final class LinkTable {
    /** A path of a link, or its only row if it has none. */
    private record PathRow(Row link, @Nullable PropagationPath path) {}

    private LinkTable() {}

    /** Writes the header and the rows, and leaves {@code out} open. */
    public static void write(List<Row> rows, PrintWriter out) {
        Columns<Row> columns = link().number("distance_m", Row::distanceM)
                .flag("los", row -> row.state().lineOfSight())
                .number("path_loss_db", row -> -Decibels.of(row.pathGain()))
                .number("shadowing_db", row -> row.state().shadowingDb())
                .number("mean_snr_per_watt_db", row -> Decibels.of(row.meanSnrPerWatt()));
        rows.forEach(columns.into(out::print));
    }

    /** As {@link #write}, with a row for each path. */
    public static void writePaths(List<Row> rows, PrintWriter out) {
        Columns<Row> ofLink = link().number("x_m", row -> row.userM().getX())
                .number("y_m", row -> row.userM().getY())
                .number("z_m", row -> row.userM().getZ());
        Columns<PropagationPath> ofPath = new Columns<PropagationPath>()
                .number("bounces", PropagationPath::bounces)
                .number("length_m", PropagationPath::lengthM)
                .number("gain_db", path -> Decibels.of(path.gain()))
                .degrees("phase_deg", PropagationPath::phaseRad)
                .degrees("azimuth_deg", path -> Directions.azimuth(path.direction()))
                .number("elevation_deg", path -> 90 - FastMath.toDegrees(Directions.zenith(path.direction())))
                .number("source_m", PropagationPath::sourceM);
        rows.stream()
                .flatMap(link -> link.paths().isEmpty()
                        ? Stream.of(new PathRow(link, null))
                        : link.paths().stream().map(path -> new PathRow(link, path)))
                .forEach(new Columns<PathRow>()
                        .part(PathRow::link, ofLink)
                        .part(PathRow::path, ofPath)
                        .into(out::print));
    }

    private static Columns<Row> link() {
        return new Columns<Row>()
                .number("time_s", Row::timeS)
                .text("station", Row::station)
                .text("user", Row::user);
    }
}
