package slewsim.internal.trace.table;

import static slewsim.internal.trace.option.TraceOption.ANGLE_UNIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.option.TraceOptions.Role;
import slewsim.internal.trace.option.Unit;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.table.Columns.Column;
import slewsim.internal.trace.table.PositionColumns.Coordinate;

/**
 * A column of latitudes or longitudes. The hemisphere is in the sign, in a letter beside the number, in a column of its
 * own, or in the heading.
 *
 * @param reversed whether the heading says that it counts south or west
 */
record AngleColumn(Role role, Column column, Unit unit, Optional<Column> hemisphere, boolean reversed)
        implements Coordinate {
    static final String UNIT_ADVICE =
            "set trace.angle_unit to deg_e7, deg_e6 or deg_e5 for scaled degrees, to semicircles, or to ddmm for NMEA";

    /** Headings such as "N/S" and "lon_dir", without their signs. */
    private static final Pattern HEMISPHERE = Pattern.compile(
            "(lat|lon)?[a-z]*(hemi|hemisphere)[a-z]*|(ns|ew)(ind[a-z]*)?|northsouth|eastwest|(lat|lon|lng)[a-z]*(dir|direction|ref|ns|ew)");

    private static final Pattern LETTERED =
            Pattern.compile("([NSEW]?) ?([-+]?[\\d.,]++) ?°? ?([NSEW]?)", Pattern.CASE_INSENSITIVE);
    private static final Pattern REVERSED =
            Pattern.compile("(?i).*?(?:[(\\[° ]|_(?=south|west))(s|w|south|west)[)\\]]?");

    /** Both columns of a table, longitude first, with what their headings and first rows tell. */
    static List<AngleColumn> of(Column lon, Column lat, Columns columns, List<List<String>> sample, RawTrace into) {
        Optional<Unit> unit = columns.options().get(ANGLE_UNIT).or(() -> scaled(lon, lat, sample, into));
        List<Column> others = columns.others(List.of(lon, lat));
        Map<Role, Column> sides = sidesByPlace(lon, lat, columns, sample);
        List<AngleColumn> angles = new ArrayList<>();
        for (Role role : List.of(Role.LON, Role.LAT)) {
            Column column = role == Role.LON ? lon : lat;
            Optional<Column> named = others.stream()
                    .filter(other -> mayNameSide(other) && tellsSide(role, other, sample))
                    .findFirst();
            Optional<Column> hemisphere = Optional.ofNullable(sides.get(role)).or(() -> named);
            Unit own = unit.or(() -> unitIn(column)).orElse(Unit.DEG);
            angles.add(new AngleColumn(role, column, own, hemisphere, isReversed(role, column)));
        }
        return angles;
    }

    /**
     * The hemispheres' columns, if they stand after their angles, before them, or after both. One column of compass
     * points may stand so by chance, but not two.
     */
    private static Map<Role, Column> sidesByPlace(Column lon, Column lat, Columns columns, List<List<String>> sample) {
        return Stream.of(1, -1, 2)
                .filter(shift -> Math.min(lon.index(), lat.index()) + shift >= 0)
                .map(shift ->
                        Map.of(Role.LON, columns.at(lon.index() + shift), Role.LAT, columns.at(lat.index() + shift)))
                .filter(sides ->
                        sides.entrySet().stream().allMatch(side -> tellsSide(side.getKey(), side.getValue(), sample)))
                .findFirst()
                .orElse(Map.of());
    }

    static boolean isHemisphere(Column column) {
        return HEMISPHERE.matcher(column.heading().letters()).matches();
    }

    private static boolean mayNameSide(Column column) {
        return isHemisphere(column) || column.heading().mentions("lat|latitude|lon|lng|long|longitude");
    }

    @Override
    public List<Column> columns() {
        return Stream.concat(Stream.of(column), hemisphere.stream()).toList();
    }

    @Override
    public double in(List<String> cells, CellNumbers numbers, Place row) {
        String cell = column.in(cells);
        String side = hemisphere.map(letters -> letters.in(cells)).orElse("");
        if (!cell.isEmpty()
                && (Character.isLetter(cell.charAt(0)) || !Character.isDigit(cell.charAt(cell.length() - 1)))) {
            Matcher parts = LETTERED.matcher(cell);
            if (parts.matches()) {
                cell = parts.group(2);
                side = hemisphere.isPresent() ? side : parts.group(1) + parts.group(3);
            }
        }
        double degrees = unit.convert(numbers.parse(cell, column, row));
        if (Double.isNaN(degrees)) {
            throw row.error(column + ": " + Spelling.quote(cell) + " has 60 minutes or more; check trace.angle_unit");
        }
        if (side.isEmpty() && (hemisphere.isEmpty() || degrees == 0)) {
            return reversed ? -Math.abs(degrees) : degrees;
        }
        int sign = signOf(role, side);
        if (sign == 0 || (sign > 0 && degrees < 0)) {
            throw row.error(
                    column + ": " + Spelling.quote(cell) + " cannot lie in the hemisphere " + Spelling.quote(side));
        }
        return sign * Math.abs(degrees);
    }

    private static boolean isReversed(Role role, Column column) {
        Matcher heading = REVERSED.matcher(column.heading().text());
        return heading.matches()
                && signOf(role, heading.group(1)) < 0
                && !column.heading().mentions("n|e|north|east");
    }

    private static Optional<Unit> unitIn(Column column) {
        return column.heading().unit().filter(unit -> unit.kind() == Unit.Kind.ANGLE);
    }

    /** Whole numbers that are too large for degrees × 10⁶, and fit degrees × 10⁷, as autopilots log them. */
    private static Optional<Unit> scaled(Column lon, Column lat, List<List<String>> sample, RawTrace into) {
        boolean stated = unitIn(lat).filter(unit -> unit != Unit.DEG).isPresent();
        // Sports watches call their semicircles "position_lat".
        if (stated
                || lat.heading().mentions("position")
                || !Stream.of(lon, lat)
                        .flatMap(column -> column.filledIn(sample))
                        .allMatch(cell -> cell.matches("-?\\d{1,10}(\\.0+)?"))) {
            return Optional.empty();
        }
        double share = Math.max(largest(lat, sample) / 90e7, largest(lon, sample) / 180e7);
        if (share <= 0.1 || share > 1) {
            return Optional.empty();
        }
        into.warn(
                "took " + lat + " and " + lon + " for degrees times 10^7, by their size; if not, set trace.angle_unit");
        return Optional.of(Unit.DEG_E7);
    }

    private static double largest(Column column, List<List<String>> sample) {
        return column.filledIn(sample)
                .mapToDouble(cell -> Math.abs(Numbers.orNaN(cell)))
                .max()
                .orElse(0);
    }

    private static boolean tellsSide(Role role, Column column, List<List<String>> sample) {
        return column.filledIn(sample).findAny().isPresent()
                && column.filledIn(sample).allMatch(cell -> signOf(role, cell) != 0);
    }

    /** 1 for north or east, -1 for south or west, and 0 for what is no hemisphere of this role. */
    private static int signOf(Role role, String side) {
        return switch (side.toLowerCase(Locale.ROOT)) {
            case "n", "north" -> role == Role.LAT ? 1 : 0;
            case "s", "south" -> role == Role.LAT ? -1 : 0;
            case "e", "east" -> role == Role.LON ? 1 : 0;
            case "w", "west" -> role == Role.LON ? -1 : 0;
            default -> 0;
        };
    }

    @Override
    public String toString() {
        return role + " " + Columns.list(columns()) + " (" + unit + ")";
    }
}
