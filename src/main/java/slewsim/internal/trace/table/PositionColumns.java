package slewsim.internal.trace.table;

import static slewsim.internal.trace.option.TraceOption.ALT_UNIT;
import static slewsim.internal.trace.option.TraceOption.AXES;
import static slewsim.internal.trace.option.TraceOption.LENGTH_UNIT;
import static slewsim.internal.trace.option.TraceOption.MISSING;
import static slewsim.internal.trace.option.TraceOption.SCALE_M;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.trace.option.Axes;
import slewsim.internal.trace.option.Axes.Direction;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.TraceOptions.Role;
import slewsim.internal.trace.option.Unit;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.RawTrace.Trait;
import slewsim.internal.trace.table.Columns.Column;

/** The position in a row: east, north and up in metres, or longitude, latitude and altitude. */
final class PositionColumns {
    /** One of the three numbers of a position, and how to read it from a row. */
    interface Coordinate {
        /** The column with the number. */
        Column column();

        /** All the columns that it takes. */
        default List<Column> columns() {
            return List.of(column());
        }

        /** The value in metres or degrees. */
        double in(List<String> cells, CellNumbers numbers, Place row);
    }

    /** Deeper than the noise of something that stands on the ground. */
    private static final double UNDERGROUND_M = 2;

    private final Columns columns;
    private final CellNumbers numbers;
    private final RawTrace into;
    private final Optional<String> missing;
    private final HorizontalColumns horizontal;

    /** x and y, or longitude and latitude, and then the height if there is one. */
    private final List<Coordinate> coordinates = new ArrayList<>();

    private final Axes axes;

    PositionColumns(Table table, Columns columns) {
        this.columns = columns;
        numbers = table.numbers();
        into = table.into();
        List<List<String>> sample = table.sample();
        TraceOptions options = columns.options();
        missing = options.get(MISSING);
        horizontal = HorizontalColumns.find(columns, sample, into);
        boolean geographic = horizontal.geographic();
        boolean metric = geographic
                ? addAngles(sample)
                : addLengths(
                        options.get(LENGTH_UNIT).or(() -> options.get(SCALE_M).map(scale -> Unit.M)));
        Role vertical = columns.isChosen(Role.Z) || (!geographic && !columns.isChosen(Role.ALT)) ? Role.Z : Role.ALT;
        Optional<Column> height = columns.optional(vertical)
                .or(() -> horizontal
                        .point()
                        .map(point -> point.partNumber(2))
                        .filter(third -> !columns.isChosen(vertical)
                                && third.filledIn(sample).findAny().isPresent()));
        height.ifPresent(z -> coordinates.add(LengthColumn.of(
                vertical, z, options.get(ALT_UNIT).or(() -> options.get(LENGTH_UNIT)), metric, into.place())));
        if (geographic && height.isPresent() && !isAboveGround(height.get())) {
            into.mark(Trait.ABOVE_SEA);
        }
        axes = geographic ? geographicAxes(height) : options.get(AXES).orElseGet(this::axesInHeadings);
        if (axes.directions().get(2).axis() != 2 && height.isEmpty()) {
            throw into.place().error("trace.axes puts z in the plane, but there is no z; set trace.z");
        }
        if (!geographic) {
            warnOfOverruledHeadings();
        }

        table.learnNumbers(coordinates.stream().map(Coordinate::column).toList());
    }

    List<Column> columns() {
        return coordinates.stream()
                .flatMap(coordinate -> coordinate.columns().stream())
                .filter(column -> column.part().isEmpty())
                .collect(Collectors.toCollection(
                        () -> new ArrayList<>(horizontal.point().stream().toList())));
    }

    boolean isGeographic() {
        return horizontal.geographic();
    }

    private boolean hasHeight() {
        return coordinates.size() > 2;
    }

    /** Once the table is read, looks for signs that a column was misjudged or wrongly left out. */
    void check(List<Column> unused) {
        boolean namesDirections = Stream.of(horizontal.first(), horizontal.second())
                .anyMatch(column ->
                        column.part().isEmpty() && column.heading().direction().isPresent());
        if (!hasHeight() && !columns.isChosen(Role.Z) && !columns.isChosen(Role.ALT)) {
            String heights = "z|down|ascent|alt.*|.*altitude|elev.*"
                    + (columns.plain("width").isEmpty() ? "|height" : "");
            Columns.mentioning(unused, heights)
                    .or(() -> columns.plain("h").filter(unused::contains))
                    .or(() -> columns.plain("d").filter(d -> namesDirections && unused.contains(d)))
                    .ifPresent(column ->
                            into.warn("read without heights; if " + column + " holds them, set trace.z to it"));
        }
        if (isGeographic()) {
            unused.stream()
                    .filter(AngleColumn::isHemisphere)
                    .findFirst()
                    .ifPresent(column -> into.warn("read without " + column
                            + ", which does not hold N and S, or E and W; south and west need a minus sign"));
        } else if (hasHeight() && isAssumedUp(coordinates.get(2).column().heading()) && liesUnderground()) {
            String plane = axes.directions().get(0).toString().substring(0, 1)
                    + axes.directions().get(1).toString().charAt(0);
            String down = namesDirections
                    ? "z points down, set trace.axes to " + plane + "d"
                    : "x, y and z are north, east and down, as autopilots log them, set trace.axes to ned";
            into.warn(
                    "z lies below 0, so users are underground; if " + down + ". If z is up, set it to " + plane + "u");
        }
    }

    /** Whether nothing says which way z points. */
    private boolean isAssumedUp(Heading z) {
        return !columns.options().has(AXES)
                && !into.is(Trait.CANONICAL)
                && z.direction().isEmpty()
                && !z.mentions("enu|ned|height|alt.*|ele.*");
    }

    private boolean liesUnderground() {
        DoubleSummaryStatistics heightsM = new DoubleSummaryStatistics();
        into.users().values().forEach(user -> user.heightsM().forEach(heightsM));
        double depthM = -heightsM.getMin();
        return heightsM.getMax() < depthM / 3 && (depthM > UNDERGROUND_M || heightsM.getAverage() < -UNDERGROUND_M / 4);
    }

    /** The row's position, with NaN for a missing height; empty if the row says that it has none. */
    Optional<Vector3D> in(List<String> cells, Place row) {
        horizontal.point().ifPresent(point -> PointCell.check(point.in(cells), point, row));
        String first = horizontal.first().in(cells);
        String second = horizontal.second().in(cells);
        if ((CellNumbers.isMissing(first) && CellNumbers.isMissing(second))
                || isMarkedMissing(first)
                || isMarkedMissing(second)) {
            return Optional.empty();
        }
        String third = hasHeight() ? coordinates.get(2).column().in(cells) : "";
        return Optional.of(axes.toWorld(
                coordinates.get(0).in(cells, numbers, row),
                coordinates.get(1).in(cells, numbers, row),
                CellNumbers.isMissing(third) || isMarkedMissing(third)
                        ? Double.NaN
                        : coordinates.get(2).in(cells, numbers, row)));
    }

    private boolean isMarkedMissing(String cell) {
        return missing.isPresent()
                && (missing.get().equalsIgnoreCase(cell) || Numbers.orNaN(missing.get()) == numbers.orNaN(cell));
    }

    /** Returns whether a height without a unit is in metres. Beside scaled degrees it is as often in millimetres. */
    private boolean addAngles(List<List<String>> sample) {
        List<AngleColumn> angles = AngleColumn.of(horizontal.first(), horizontal.second(), columns, sample, into);
        coordinates.addAll(angles);
        into.mark(Trait.GEOGRAPHIC);
        into.adviseOffEarth("check the columns' order, or " + AngleColumn.UNIT_ADVICE
                + ". For metres, name them in trace.x and trace.y");
        return angles.get(0).unit() != Unit.DEG_E7;
    }

    /** Returns whether a length without a unit is in metres. Beside feet or kilometres it may be in those. */
    private boolean addLengths(Optional<Unit> given) {
        boolean metric = Stream.of(horizontal.first(), horizontal.second())
                .allMatch(column -> column.heading().unit().orElse(Unit.M) == Unit.M);
        coordinates.add(LengthColumn.of(Role.X, horizontal.first(), given, metric, into.place()));
        coordinates.add(LengthColumn.of(Role.Y, horizontal.second(), given, metric, into.place()));
        return metric;
    }

    /** Latitude and longitude have their directions, so only the height's is open. */
    private Axes geographicAxes(Optional<Column> height) {
        if (columns.options().has(AXES)) {
            into.warn("trace.axes has no effect on latitude, longitude and altitude");
        }
        boolean down = height.flatMap(z -> z.heading().direction()).equals(Optional.of(Direction.DOWN));
        return down ? new Axes(List.of(Direction.EAST, Direction.NORTH, Direction.DOWN)) : Axes.ENU;
    }

    /** Each column points where its heading says, or as "ned" in its heading says, or else east, north and up. */
    private Axes axesInHeadings() {
        List<Direction> directions = new ArrayList<>(Axes.ENU.directions());
        for (int i = 0; i < coordinates.size(); i++) {
            Column column = coordinates.get(i).column();
            Direction usual = (column.heading().mentions("ned") ? Axes.NED : Axes.ENU)
                    .directions()
                    .get(i);
            directions.set(
                    i,
                    column.heading()
                            .direction()
                            .filter(named -> column.part().isEmpty())
                            .orElse(usual));
        }
        Axes named = new Axes(List.copyOf(directions));
        if (!named.areComplete()) {
            throw into.place()
                    .error("by their headings, x, y and z point " + named + "; set trace.axes, as in enu or ned");
        }
        return named;
    }

    /** A column called east is x wherever it stands, so "ned" for north, east and down would mirror the trace. */
    private void warnOfOverruledHeadings() {
        for (int i = 0; i < coordinates.size(); i++) {
            Column column = coordinates.get(i).column();
            Direction given = axes.directions().get(i);
            if (column.part().isEmpty() && column.heading().direction().orElse(given) != given) {
                into.warn("trace.axes makes " + column + " point " + given + "; its initials are for "
                        + Columns.list(columns()) + ", in that order");
                return;
            }
        }
    }

    private static boolean isAboveGround(Column column) {
        String text = column.heading().text().toLowerCase(Locale.ROOT);
        return text.matches("(?s).*(height|agl|rel|takeoff|ground).*") && !text.matches("(?s).*(msl|asl|sea|ellips).*");
    }

    @Override
    public String toString() {
        return coordinates.stream().map(Coordinate::toString).collect(Collectors.joining(", "))
                + (axes.equals(Axes.ENU) ? "" : ", pointing " + axes);
    }
}
