package slewsim.internal.trace.table;

import static slewsim.internal.trace.option.TraceOption.ANGLE_UNIT;
import static slewsim.internal.trace.option.TraceOption.GEO;
import static slewsim.internal.trace.option.TraceOption.POSITION_ORDER;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.option.TraceOption.PositionOrder;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.TraceOptions.Role;
import slewsim.internal.trace.option.Unit;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.table.Columns.Column;

/**
 * The two columns that place a user as seen from above.
 *
 * @param first x or the longitude
 * @param point the column whose cells hold both, if one does
 */
record HorizontalColumns(Column first, Column second, boolean geographic, Optional<Column> point) {

    static HorizontalColumns find(Columns columns, List<List<String>> sample, RawTrace into) {
        boolean metres = columns.isChosen(Role.X) || columns.isChosen(Role.Y);
        boolean degrees = columns.isChosen(Role.LAT) || columns.isChosen(Role.LON);
        if (Stream.of(metres, degrees, columns.isChosen(Role.POSITION))
                        .filter(chosen -> chosen)
                        .count()
                > 1) {
            throw into.place()
                    .error(
                            "set trace.x and trace.y, or trace.lat and trace.lon, or trace.position, but only one of these");
        }
        Optional<Column> point = (metres || degrees) ? Optional.empty() : pointColumn(columns, sample);
        if (point.isPresent()) {
            return inOneCell(point.get(), columns.options(), sample, into);
        }
        boolean latLon = (metres || degrees) ? degrees : prefersLatLon(columns, sample, into);
        Column x = columns.required(latLon ? Role.LON : Role.X);
        Column y = columns.required(latLon ? Role.LAT : Role.Y);
        boolean angles = columns.options().has(ANGLE_UNIT) || x.heading().unit().equals(Optional.of(Unit.DEG));
        return new HorizontalColumns(x, y, latLon || into.options().get(GEO).orElse(angles), Optional.empty());
    }

    private static Optional<Column> pointColumn(Columns columns, List<List<String>> sample) {
        if (columns.isChosen(Role.POSITION)) {
            return columns.optional(Role.POSITION);
        }
        if (sample.isEmpty() || (suggestsBoth(columns, Role.X, Role.Y) || suggestsBoth(columns, Role.LAT, Role.LON))) {
            return Optional.empty();
        }
        List<Column> fitting = IntStream.range(0, sample.get(0).size())
                .mapToObj(columns::at)
                .filter(column -> column.filledIn(sample).anyMatch(PointCell::isClearlyOne))
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : columns.optional(Role.POSITION);
    }

    /** Files disagree on the order, even in WKT, and both orders are places on Earth. So it is never guessed. */
    private static HorizontalColumns inOneCell(
            Column point, TraceOptions options, List<List<String>> sample, RawTrace into) {
        PositionOrder order = options.get(POSITION_ORDER)
                .or(() -> orderIn(point.heading().letters()))
                .orElseThrow(() -> into.place()
                        .error(point + " holds whole positions, such as "
                                + Spelling.quote(
                                        point.filledIn(sample).findFirst().orElse(""))
                                + "; set trace.position_order to lat_lon, lon_lat or x_y"));
        int first = order == PositionOrder.LAT_LON ? 1 : 0;
        return new HorizontalColumns(
                point.partNumber(first), point.partNumber(1 - first), order != PositionOrder.X_Y, Optional.of(point));
    }

    private static Optional<PositionOrder> orderIn(String heading) {
        if (heading.matches(".*lat(itude)?(lon|lng).*")) {
            return Optional.of(PositionOrder.LAT_LON);
        }
        if (heading.matches(".*(lon|lng|long|longitude)lat.*")) {
            return Optional.of(PositionOrder.LON_LAT);
        }
        return Optional.of(PositionOrder.X_Y).filter(order -> heading.matches(".*xyz?m?"));
    }

    private static boolean prefersLatLon(Columns columns, List<List<String>> sample, RawTrace into) {
        boolean degrees = suggestsBoth(columns, Role.LAT, Role.LON);
        if (!degrees || !suggestsBoth(columns, Role.X, Role.Y)) {
            return degrees || (!columns.suggests(Role.X) && (columns.suggests(Role.LAT) || columns.suggests(Role.LON)));
        }
        if (into.options().has(GEO)) {
            return into.options().get(GEO).get();
        }
        if (columns.candidates(Role.LAT).stream()
                .allMatch(column -> column.heading().mentions("ref|reference"))) {
            return false;
        }
        if (!varies(columns, sample, Role.LAT, Role.LON) && varies(columns, sample, Role.X, Role.Y)) {
            into.warn(
                    "took x and y, since latitude and longitude do not change in the first rows; for those, set trace.geo to true");
            return false;
        }
        into.warn("took latitude and longitude, though there are x and y too; for those, set trace.geo to false");
        return true;
    }

    private static boolean suggestsBoth(Columns columns, Role one, Role other) {
        return columns.suggests(one) && columns.suggests(other);
    }

    private static boolean varies(Columns columns, List<List<String>> sample, Role... roles) {
        return Stream.of(roles)
                .flatMap(role -> columns.candidates(role).stream())
                .anyMatch(column -> column.filledIn(sample).distinct().limit(2).count() > 1);
    }
}
