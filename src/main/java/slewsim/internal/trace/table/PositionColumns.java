package slewsim.internal.trace.table;

import static slewsim.internal.trace.option.TraceOption.ALT_UNIT;
import static slewsim.internal.trace.option.TraceOption.ANGLE_UNIT;
import static slewsim.internal.trace.option.TraceOption.AXES;
import static slewsim.internal.trace.option.TraceOption.LENGTH_UNIT;
import static slewsim.internal.trace.option.TraceOption.MISSING;
import static slewsim.internal.trace.option.TraceOption.SCALE_M;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Numbers;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.Axes;
import slewsim.internal.trace.option.Axes.Direction;
import slewsim.internal.trace.option.Role;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.Unit;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.RawTrace.Trait;

/** The position in a row: east, north and up in metres, or longitude, latitude and altitude. */
final class PositionColumns {
    /** Remarks in a heading that say where a length counts from or to, and leave its unit metres. */
    private static final String DATUM =
            "|east|west|north|south|up|down|a?msl|agl|asl|wgs ?84|enu|ned|utm|local|global|gps";

    /** Deeper than the noise of something that stands on the ground. */
    private static final double UNDERGROUND_M = 2;

    private final Table table;
    private final TraceFile file;
    private final TraceOptions options;
    private final Columns columns;
    private final HorizontalColumns horizontal;
    private final Optional<String> missing;

    /** x and y, or longitude and latitude, and then the height if there is one. */
    private final List<Quantity> coordinates = new ArrayList<>();

    /** Those of the longitude and the latitude. Metres have none. */
    private final List<Hemisphere> hemispheres;

    private final Role vertical;
    private final Axes axes;

    /** Tells {@code into} what kind of positions they are. */
    PositionColumns(Table table, Columns columns, RawTrace into) {
        this.table = table;
        this.columns = columns;
        file = table.file;
        options = file.options();
        missing = options.get(MISSING);
        horizontal = HorizontalColumns.find(table, columns);
        hemispheres =
                isGeographic() ? Hemisphere.of(horizontal.first(), horizontal.second(), table, columns) : List.of();
        boolean metric = isGeographic() ? addAngles(into) : addLengths();
        vertical = columns.isChosen(Role.Z) || (!isGeographic() && !columns.isChosen(Role.ALT)) ? Role.Z : Role.ALT;
        Optional<Column> third = horizontal
                .point()
                .map(point -> point.partNumber(2))
                .filter(part ->
                        !columns.isChosen(vertical) && !table.firstCells(part).isEmpty());
        Optional<Column> height = columns.optional(vertical).or(() -> third);
        height.ifPresent(z -> addLength(z, options.get(ALT_UNIT).or(() -> options.get(LENGTH_UNIT)), metric));
        into.markIf(isGeographic() && height.isPresent() && !isAboveGround(height.get()), Trait.ABOVE_SEA);
        axes = isGeographic() ? geographicAxes(height) : metricAxes();
    }

    boolean isGeographic() {
        return horizontal.geographic();
    }

    List<Column> columns() {
        List<Column> used = new ArrayList<>(horizontal.point().stream().toList());
        IntStream.range(0, coordinates.size()).forEach(i -> used.addAll(columnsOf(i)));
        used.removeIf(column -> column.part() != Column.WHOLE);
        return used;
    }

    /** The row's position, with NaN for a missing height; empty if the row says that it has none. */
    Optional<Vector3D> in(Row row) {
        horizontal.point().ifPresent(point -> PointCell.check(point, row));
        String first = column(0).in(row);
        String second = column(1).in(row);
        if ((CellNumbers.isMissing(first) && CellNumbers.isMissing(second)) || isMarked(first) || isMarked(second)) {
            return Optional.empty();
        }
        String third = hasHeight() ? column(2).in(row) : "";
        boolean flat = CellNumbers.isMissing(third) || isMarked(third);
        return Optional.of(axes.toWorld(value(0, row), value(1, row), flat ? Double.NaN : value(2, row)));
    }

    /** Once the table is read, looks for signs that a column was misjudged or wrongly left out. */
    void check(Columns unused, RawTrace read) {
        boolean namesDirections = column(0).direction().or(column(1)::direction).isPresent();
        if (!hasHeight() && !columns.isChosen(Role.Z, Role.ALT)) {
            String heights = "z|down|ascent|alt.*|.*altitude|elev.*"
                    + (columns.plain("width").isEmpty() ? "|height" : "");
            unused.first(column -> column.hasWord(heights))
                    .or(() -> unused.first(column -> column.name().matches(namesDirections ? "h|d" : "h")))
                    .ifPresent(column ->
                            file.warn("read without heights; if " + column + " holds them, set trace.z to it"));
        }
        if (isGeographic()) {
            String advice = ", which does not hold N and S, or E and W; south and west need a minus sign";
            unused.first(column -> column.letters().matches(Hemisphere.HEADING))
                    .ifPresent(column -> file.warn("read without " + column + advice));
        } else if (hasHeight() && !read.is(Trait.CANONICAL) && isAssumedUp(column(2)) && liesUnderground(read)) {
            String plane = "" + axes.directions().get(0).initial()
                    + axes.directions().get(1).initial();
            String down = namesDirections
                    ? "z points down, set trace.axes to " + plane + "d"
                    : "x, y and z are north, east and down, as autopilots log them, set trace.axes to ned";
            file.warn(
                    "z lies below 0, so users are underground; if " + down + ". If z is up, set it to " + plane + "u");
        }
    }

    private double value(int i, Row row) {
        return i < hemispheres.size()
                ? hemispheres.get(i).degrees(coordinates.get(i), row)
                : coordinates.get(i).in(row);
    }

    /** Whether a cell holds what the option {@code missing} names. */
    private boolean isMarked(String cell) {
        return missing.isPresent()
                && (missing.get().equalsIgnoreCase(cell) || Numbers.orNaN(missing.get()) == table.numbers.orNaN(cell));
    }

    private boolean hasHeight() {
        return coordinates.size() > 2;
    }

    private Column column(int i) {
        return coordinates.get(i).column();
    }

    /** A coordinate's column, and that of its hemisphere. */
    private List<Column> columnsOf(int i) {
        Optional<Column> side = i < hemispheres.size() ? hemispheres.get(i).column() : Optional.empty();
        return Stream.concat(Stream.of(column(i)), side.stream()).toList();
    }

    /** Returns whether a height without a unit is in metres. Beside scaled degrees it is as often in millimetres. */
    private boolean addAngles(RawTrace into) {
        Optional<Unit> given = options.get(ANGLE_UNIT).or(() -> scaled(horizontal.first(), horizontal.second()));
        for (Column angle : List.of(horizontal.first(), horizontal.second())) {
            coordinates.add(table.quantity(angle, given.orElse(angleUnitIn(angle))));
        }
        into.mark(Trait.GEOGRAPHIC);
        into.adviseOffEarth(
                "check the columns' order, or set trace.angle_unit to deg_e7, deg_e6 or deg_e5 for scaled degrees,"
                        + " to semicircles, or to ddmm for NMEA. For metres, name them in trace.x and trace.y");
        return coordinates.get(0).unit() != Unit.DEG_E7;
    }

    private static Unit angleUnitIn(Column column) {
        return column.unit().filter(unit -> unit.kind() == Unit.Kind.ANGLE).orElse(Unit.DEG);
    }

    /** Whole numbers that are too large for degrees × 10⁶, and fit degrees × 10⁷, as autopilots log them. */
    private Optional<Unit> scaled(Column lon, Column lat) {
        double share = Math.max(largestWhole(lat) / 90e7, largestWhole(lon) / 180e7);
        // Sports watches call their semicircles "position_lat".
        if (angleUnitIn(lat) != Unit.DEG || lat.mentions("position") || !(share > 0.1 && share <= 1)) {
            return Optional.empty();
        }
        file.warn(
                "took " + lat + " and " + lon + " for degrees times 10^7, by their size; if not, set trace.angle_unit");
        return Optional.of(Unit.DEG_E7);
    }

    /** NaN unless all its first cells are whole numbers. */
    private double largestWhole(Column column) {
        return table.firstCells(column).stream()
                .mapToDouble(cell -> cell.matches("-?\\d{1,10}(\\.0+)?") ? Math.abs(Numbers.orNaN(cell)) : Double.NaN)
                .reduce(0, Math::max);
    }

    /** Returns whether a length without a unit is in metres. Beside feet or kilometres it may be in those. */
    private boolean addLengths() {
        List<Column> both = List.of(horizontal.first(), horizontal.second());
        boolean metric = both.stream().allMatch(column -> column.unit().orElse(Unit.M) == Unit.M);
        Optional<Unit> given =
                options.get(LENGTH_UNIT).or(() -> options.get(SCALE_M).map(scale -> Unit.M));
        both.forEach(column -> addLength(column, given, metric));
        return metric;
    }

    /** Takes the unit that is given, or else the heading's, or else metres if the table is {@code metric}. */
    private void addLength(Column column, Optional<Unit> given, boolean metric) {
        Unit unit = given.or(column::unit).orElse(Unit.M);
        boolean unknown = (column.part() == Column.WHOLE && !column.remark().matches(DATUM))
                || column.hasWord("pixel.*")
                || (column.unit().isEmpty() && !metric);
        if (unit.kind() != Unit.Kind.LENGTH || (given.isEmpty() && unknown)) {
            String option = coordinates.size() < 2 ? "length_unit" : "alt_unit";
            throw file.error(column + " is not in a known unit of length; set trace." + option
                    + " to m, km, cm, mm or ft, or trace.scale_m for pixels");
        }
        coordinates.add(table.quantity(column, unit));
    }

    /** Latitude and longitude have their directions, so only the height's is open. */
    private Axes geographicAxes(Optional<Column> height) {
        if (options.has(AXES)) {
            file.warn("trace.axes has no effect on latitude, longitude and altitude");
        }
        return height.flatMap(Column::direction).equals(Optional.of(Direction.DOWN)) ? Axes.of("end") : Axes.ENU;
    }

    /** As the option says. Or else each column points where its heading says, be it by "ned", or else east, north and up. */
    private Axes metricAxes() {
        List<Direction> named = new ArrayList<>(Axes.ENU.directions());
        for (int i = 0; i < coordinates.size(); i++) {
            Axes usual = column(i).mentions("ned") ? Axes.of("ned") : Axes.ENU;
            named.set(i, column(i).direction().orElse(usual.directions().get(i)));
        }
        Axes found = options.get(AXES).orElse(new Axes(named));
        if (!found.areComplete()) {
            throw file.error("by their headings, x, y and z point " + found + "; set trace.axes, as in enu or ned");
        }
        if (!found.hasVerticalZ() && !hasHeight()) {
            throw file.error("trace.axes puts z in the plane, but there is no z; set trace.z");
        }
        // A column called east is x wherever it stands, so "ned" for north, east and down would mirror the trace.
        IntStream.range(0, coordinates.size())
                .filter(i -> column(i).direction().isPresent()
                        && named.get(i) != found.directions().get(i))
                .findFirst()
                .ifPresent(i -> file.warn("trace.axes makes " + column(i) + " point "
                        + found.directions().get(i) + "; its initials are for " + Column.list(columns())
                        + ", in that order"));
        return found;
    }

    /** Whether nothing says which way z points. */
    private boolean isAssumedUp(Column z) {
        return !options.has(AXES) && z.direction().isEmpty() && !z.mentions("enu|ned|height|alt.*|ele.*");
    }

    private static boolean liesUnderground(RawTrace read) {
        DoubleSummaryStatistics heightsM = read.positions()
                .mapToDouble(Vector3D::getZ)
                .filter(Double::isFinite)
                .summaryStatistics();
        double depthM = -heightsM.getMin();
        return heightsM.getMax() < depthM / 3 && (depthM > UNDERGROUND_M || heightsM.getAverage() < -UNDERGROUND_M / 4);
    }

    private static boolean isAboveGround(Column column) {
        return column.heading().matches("(?is)(?!.*(msl|asl|sea|ellips)).*(height|agl|rel|takeoff|ground).*");
    }

    @Override
    public String toString() {
        List<Role> roles = isGeographic() ? List.of(Role.LON, Role.LAT, vertical) : List.of(Role.X, Role.Y, vertical);
        return IntStream.range(0, coordinates.size())
                .mapToObj(i -> roles.get(i) + " " + Column.list(columnsOf(i)) + " ("
                        + coordinates.get(i).unit() + ")")
                .collect(Collectors.joining(", ", "", axes.equals(Axes.ENU) ? "" : ", pointing " + axes));
    }
}
