package slewsim.internal.trace.table;

import java.util.List;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.model.InputException;

/** A table's row. Its cells have no blanks at their ends. */
public record Row(List<String> cells, Place place) {
    /** The error for a cell that is not {@code what} it should be. */
    public InputException expected(Column column, String what) {
        return place.error(column + ": expected " + what + ", found " + Spelling.quote(column.in(this)));
    }
}
