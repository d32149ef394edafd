package slewsim.internal.trace.table;

import static slewsim.internal.trace.option.TraceOption.ANGLE_UNIT;
import static slewsim.internal.trace.option.TraceOption.GEO;
import static slewsim.internal.trace.option.TraceOption.POSITION_ORDER;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.option.Role;
import slewsim.internal.trace.option.TraceOption.PositionOrder;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.Unit;

/**
 * The two columns that place a user as seen from above. They are parts of one, if its cells hold whole positions.
 *
 * @param first x or the longitude
 */
record HorizontalColumns(Column first, Column second, boolean geographic) {
    static HorizontalColumns find(Table table, Columns columns) {
        boolean metres = columns.isChosen(Role.X, Role.Y);
        boolean degrees = columns.isChosen(Role.LAT, Role.LON);
        if ((metres && degrees) || ((metres || degrees) && columns.isChosen(Role.POSITION))) {
            throw table.file.error(
                    "set trace.x and trace.y, or trace.lat and trace.lon, or trace.position, but only one of these");
        }
        Optional<Column> point = (metres || degrees) ? Optional.empty() : pointColumn(table, columns);
        if (point.isPresent()) {
            return inOneCell(point.get(), table);
        }
        boolean latLon = (metres || degrees) ? degrees : prefersLatLon(table, columns);
        Column x = columns.required(latLon ? Role.LON : Role.X);
        Column y = columns.required(latLon ? Role.LAT : Role.Y);
        TraceOptions options = table.file.options();
        boolean angles = options.has(ANGLE_UNIT) || x.unit().equals(Optional.of(Unit.DEG));
        return new HorizontalColumns(x, y, latLon || options.get(GEO).orElse(angles));
    }

    /** The column whose cells hold both, if one does. */
    Optional<Column> point() {
        return first.part() == Column.WHOLE ? Optional.empty() : Optional.of(first.partNumber(Column.WHOLE));
    }

    private static Optional<Column> pointColumn(Table table, Columns columns) {
        if (columns.isChosen(Role.POSITION)) {
            return columns.optional(Role.POSITION);
        }
        if (table.sample.isEmpty() || columns.suggests(Role.X, Role.Y) || columns.suggests(Role.LAT, Role.LON)) {
            return Optional.empty();
        }
        List<Column> fitting = IntStream.range(0, table.sample.get(0).cells().size())
                .mapToObj(columns::at)
                .filter(column -> table.firstCells(column).stream().anyMatch(PointCell::isClearlyOne))
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : columns.optional(Role.POSITION);
    }

    /** Files disagree on the order, even in WKT, and both orders are places on Earth. So it is never guessed. */
    private static HorizontalColumns inOneCell(Column point, Table table) {
        String example = table.firstCells(point).stream().findFirst().orElse("");
        String doubt = point + " holds whole positions, such as " + Spelling.quote(example);
        PositionOrder order = table.file
                .options()
                .get(POSITION_ORDER)
                .or(() -> orderIn(point.letters()))
                .orElseThrow(() -> table.file.error(doubt + "; set trace.position_order to lat_lon, lon_lat or x_y"));
        int first = order == PositionOrder.LAT_LON ? 1 : 0;
        return new HorizontalColumns(point.partNumber(first), point.partNumber(1 - first), order != PositionOrder.X_Y);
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

    private static boolean prefersLatLon(Table table, Columns columns) {
        if (!columns.suggests(Role.LAT, Role.LON, Role.X, Role.Y)) {
            boolean anyAngle = columns.suggests(Role.LAT) || columns.suggests(Role.LON);
            return columns.suggests(Role.LAT, Role.LON) || (anyAngle && !columns.suggests(Role.X));
        }
        TraceOptions options = table.file.options();
        if (options.has(GEO) || columns.candidates(Role.LAT).stream().allMatch(lat -> lat.mentions("ref|reference"))) {
            return options.is(GEO, true);
        }
        Predicate<Role> varies = role -> columns.candidates(role).stream()
                .anyMatch(column -> Set.copyOf(table.firstCells(column)).size() > 1);
        boolean latLon =
                varies.test(Role.LAT) || varies.test(Role.LON) || !(varies.test(Role.X) || varies.test(Role.Y));
        table.file.warn(
                latLon
                        ? "took latitude and longitude, though there are x and y too; for those, set trace.geo to false"
                        : "took x and y, since latitude and longitude do not change in the first rows; for those, set trace.geo to true");
        return latLon;
    }
}
