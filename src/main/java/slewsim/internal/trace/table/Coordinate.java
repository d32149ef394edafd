package slewsim.internal.trace.table;

import java.util.List;
import slewsim.internal.input.Place;
import slewsim.internal.trace.table.Columns.Column;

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
