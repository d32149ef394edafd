package slewsim.internal.trace.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import slewsim.internal.input.Place;
import slewsim.internal.trace.option.TraceOptions.Role;
import slewsim.internal.trace.option.Unit;
import slewsim.internal.trace.table.Columns.Column;
import slewsim.internal.trace.table.PositionColumns.Coordinate;

/** A column of x, y or heights. */
record LengthColumn(Role role, Column column, Unit unit) implements Coordinate {
    /** Remarks in a heading that say where a length counts from or to, and leave its unit metres. */
    private static final Pattern DATUM =
            Pattern.compile("|east|west|north|south|up|down|a?msl|agl|asl|wgs ?84|enu|ned|utm|local|global|gps");

    /**
     * Takes the unit that is given, or else the heading's.
     *
     * @param metresByDefault whether a column that names no unit can be trusted to be in metres
     */
    static LengthColumn of(Role role, Column column, Optional<Unit> given, boolean metresByDefault, Place place) {
        Heading heading = column.heading();
        Unit unit = given.or(heading::unit).orElse(Unit.M);
        boolean unknown =
                (column.part().isEmpty() && !DATUM.matcher(heading.remark()).matches())
                        || heading.words().stream().anyMatch(word -> word.startsWith("pixel"))
                        || (heading.unit().isEmpty() && !metresByDefault);
        if (unit.kind() != Unit.Kind.LENGTH || (given.isEmpty() && unknown)) {
            throw place.error(column + " is not in a known unit of length; set trace."
                    + (role == Role.X || role == Role.Y ? "length_unit" : "alt_unit")
                    + " to m, km, cm, mm or ft, or trace.scale_m for pixels");
        }
        return new LengthColumn(role, column, unit);
    }

    @Override
    public double in(List<String> cells, CellNumbers numbers, Place row) {
        return unit.convert(numbers.parse(column.in(cells), column, row));
    }

    @Override
    public String toString() {
        return role + " " + column + " (" + unit + ")";
    }
}
