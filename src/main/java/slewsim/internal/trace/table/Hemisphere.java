package slewsim.internal.trace.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.option.Role;

/**
 * Where a latitude or a longitude has its hemisphere: in its sign, in a letter beside the number, in a column of its
 * own, or in its heading.
 *
 * @param reversed whether the heading says that it counts south or west
 */
record Hemisphere(Role role, Optional<Column> column, boolean reversed) {
    /** Headings such as "N/S" and "lon_dir", without their signs. */
    static final String HEADING =
            "(lat|lon)?[a-z]*(hemi|hemisphere)[a-z]*|(ns|ew)(ind[a-z]*)?|northsouth|eastwest|(lat|lon|lng)[a-z]*(dir|direction|ref|ns|ew)";

    private static final Pattern LETTERED = Pattern.compile("(?i)([NSEW]?) ?([-+]?[\\d.,]++) ?°? ?([NSEW]?)");
    private static final Pattern REVERSED =
            Pattern.compile("(?i).*?(?:[(\\[° ]|_(?=south|west))(s|w|south|west)[)\\]]?");

    /**
     * Those of both angles. Their columns are named so, or stand after the angles, before them, or after both. One
     * column of compass points may stand so by chance, but not two.
     */
    static List<Hemisphere> of(Column lon, Column lat, Table table, Columns columns) {
        Optional<Integer> shift = Stream.of(1, -1, 2)
                .filter(by -> Math.min(lon.index(), lat.index()) + by >= 0)
                .filter(by -> tellsSide(Role.LON, table.firstCells(columns.at(lon.index() + by))))
                .filter(by -> tellsSide(Role.LAT, table.firstCells(columns.at(lat.index() + by))))
                .findFirst();
        List<Hemisphere> both = new ArrayList<>();
        for (Role role : List.of(Role.LON, Role.LAT)) {
            Column angle = role == Role.LON ? lon : lat;
            Optional<Column> named =
                    columns.first(other -> mayNameSide(other) && tellsSide(role, table.firstCells(other)));
            Matcher heading = REVERSED.matcher(angle.heading());
            boolean reversed =
                    heading.matches() && signOf(role, heading.group(1)) < 0 && !angle.mentions("n|e|north|east");
            both.add(new Hemisphere(
                    role, shift.map(by -> columns.at(angle.index() + by)).or(() -> named), reversed));
        }
        return both;
    }

    /** A row's angle in degrees, which are negative to the south and the west. */
    double degrees(Quantity angle, Row row) {
        String cell = angle.column().in(row);
        String side = column.map(letters -> letters.in(row)).orElse("");
        if (!cell.isEmpty()
                && (Character.isLetter(cell.charAt(0)) || !Character.isDigit(cell.charAt(cell.length() - 1)))) {
            Matcher parts = LETTERED.matcher(cell);
            if (parts.matches()) {
                cell = parts.group(2);
                side = column.isPresent() ? side : parts.group(1) + parts.group(3);
            }
        }
        double degrees = angle.unit().convert(angle.numbers().parse(cell, angle.column(), row.place()));
        if (!Double.isNaN(degrees) && side.isEmpty() && (column.isEmpty() || degrees == 0)) {
            return reversed ? -Math.abs(degrees) : degrees;
        }
        int sign = signOf(role, side);
        if (Double.isNaN(degrees) || sign == 0 || (sign > 0 && degrees < 0)) {
            String fault = Double.isNaN(degrees)
                    ? " has 60 minutes or more; check trace.angle_unit"
                    : " cannot lie in the hemisphere " + Spelling.quote(side);
            throw row.place().error(angle.column() + ": " + Spelling.quote(cell) + fault);
        }
        return sign * Math.abs(degrees);
    }

    private static boolean mayNameSide(Column column) {
        return column.letters().matches(HEADING) || column.mentions("lat|latitude|lon|lng|long|longitude");
    }

    private static boolean tellsSide(Role role, List<String> cells) {
        return !cells.isEmpty() && cells.stream().allMatch(cell -> signOf(role, cell) != 0);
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
}
