package slewsim.internal.trace.table;

import slewsim.internal.input.Range;
import slewsim.internal.trace.option.Unit;

/** A column of numbers in one unit. */
public record Quantity(Column column, Unit unit, CellNumbers numbers) {
    /** A row's value in seconds, metres, degrees or bits. */
    double in(Row row) {
        return unit.convert(numbers.parse(column.in(row), column, row.place()));
    }

    /** As {@link #in(Row)}, for a value that must lie in a range. It is never -0. */
    public double in(Row row, Range range) {
        double value = in(row);
        if (!range.contains(value)) {
            throw row.expected(column, range + (unit.kind() == Unit.Kind.SIZE ? " bits" : ""));
        }
        return value + 0.0;
    }
}
