package slewsim.internal.trace.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Place;
import slewsim.internal.trace.option.Role;
import slewsim.internal.trace.option.TableOptions;
import slewsim.internal.trace.option.Unit;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.RawTrace.Trait;
import slewsim.internal.trace.table.Columns.Column;

/** The position in a CSV row: x, y and z in metres, or longitude, latitude and altitude. */
final class PositionColumns {
    /** Remarks in a heading that say where a length counts from, and leave its unit metres. */
    private static final Pattern DATUM =
            Pattern.compile("|east|north|up|a?msl|agl|asl|wgs ?84|enu|utm|local|global|gps");

    private record Axis(Role role, Column column, Unit unit) {
        @Override
        public String toString() {
            return role + " " + column + " (" + unit + ")";
        }
    }

    private final CellNumbers numbers;
    private final Place place;
    private final Axis east;
    private final Axis north;
    private final Optional<Axis> up;

    PositionColumns(Columns columns, CellNumbers numbers, RawTrace into) {
        this.numbers = numbers;
        place = into.place();
        TableOptions options = into.options().csv();
        boolean latLon = usesLatLon(columns, into);
        Column x = columns.required(latLon ? Role.LON : Role.X);
        Column y = columns.required(latLon ? Role.LAT : Role.Y);
        boolean geographic =
                latLon || into.options().geo().orElse(x.heading().unit().equals(Optional.of(Unit.DEG)));
        // Beside a column in feet or kilometres, one without a unit may be in those or in metres.
        boolean metric = geographic
                || Stream.of(x, y).allMatch(column -> column.heading().unit().orElse(Unit.M) == Unit.M);
        east = geographic ? angle(Role.LON, x) : length(Role.X, x, options.lengthUnit(), metric);
        north = geographic ? angle(Role.LAT, y) : length(Role.Y, y, options.lengthUnit(), metric);
        Role vertical = columns.isChosen(Role.Z) || (!geographic && !columns.isChosen(Role.ALT)) ? Role.Z : Role.ALT;
        up = columns.optional(vertical)
                .map(z -> length(vertical, z, options.altUnit().or(options::lengthUnit), metric));
        if (geographic) {
            into.mark(Trait.GEOGRAPHIC);
            if (up.isPresent() && !isAboveGround(up.get().column())) {
                into.mark(Trait.ABOVE_SEA);
            }
        }
    }

    List<Column> columns() {
        return axes().map(Axis::column).toList();
    }

    boolean hasHeight() {
        return up.isPresent();
    }

    boolean isMissingIn(List<String> cells) {
        return CellNumbers.isMissing(east.column().in(cells))
                && CellNumbers.isMissing(north.column().in(cells));
    }

    /** The row's position, with NaN for a missing height. */
    Vector3D in(List<String> cells, Place row) {
        boolean flat = up.isEmpty() || CellNumbers.isMissing(up.get().column().in(cells));
        return new Vector3D(
                read(east, cells, row), read(north, cells, row), flat ? Double.NaN : read(up.get(), cells, row));
    }

    private double read(Axis axis, List<String> cells, Place row) {
        return axis.unit().convert(numbers.parse(axis.column().in(cells), axis.column(), row));
    }

    private Stream<Axis> axes() {
        return Stream.concat(Stream.of(east, north), up.stream());
    }

    private static boolean usesLatLon(Columns columns, RawTrace into) {
        boolean metres = columns.isChosen(Role.X) || columns.isChosen(Role.Y);
        boolean degrees = columns.isChosen(Role.LAT) || columns.isChosen(Role.LON);
        if (metres && degrees) {
            throw into.place().error("set trace.x and trace.y, or trace.lat and trace.lon, but not both");
        }
        if (metres || degrees) {
            return degrees;
        }
        degrees = columns.suggests(Role.LAT) && columns.suggests(Role.LON);
        if (degrees && columns.suggests(Role.X) && columns.suggests(Role.Y)) {
            if (into.options().geo().isEmpty()) {
                into.warn(
                        "took latitude and longitude, though there are x and y too; for those, set trace.geo to false");
            }
            return into.options().geo().orElse(true);
        }
        return degrees || (!columns.suggests(Role.X) && (columns.suggests(Role.LAT) || columns.suggests(Role.LON)));
    }

    private static Axis angle(Role role, Column column) {
        return new Axis(
                role,
                column,
                column.heading().unit().filter(unit -> unit == Unit.RAD).orElse(Unit.DEG));
    }

    private Axis length(Role role, Column column, Optional<Unit> given, boolean metresByDefault) {
        Heading heading = column.heading();
        Unit unit = given.or(heading::unit).orElse(Unit.M);
        boolean unknown = !DATUM.matcher(heading.remark()).matches()
                || heading.words().stream().anyMatch(word -> word.startsWith("pixel"))
                || (heading.unit().isEmpty() && !metresByDefault);
        if (unit.kind() != Unit.Kind.LENGTH || (given.isEmpty() && unknown)) {
            throw place.error(column + " is not in a known unit of length; set trace."
                    + (role == Role.X || role == Role.Y ? "length_unit" : "alt_unit") + " to m, km, cm, mm or ft");
        }
        return new Axis(role, column, unit);
    }

    private static boolean isAboveGround(Column column) {
        String text = column.heading().text().toLowerCase(Locale.ROOT);
        return text.matches("(?s).*(height|agl|rel|takeoff|ground).*") && !text.matches("(?s).*(msl|asl|sea|ellips).*");
    }

    @Override
    public String toString() {
        return axes().map(Axis::toString).collect(Collectors.joining(", "));
    }
}
