package slewsim.internal.trace.option;

import slewsim.internal.input.Spelling;

/** What a column of a table can mean. */
public enum Role {
    TIME,
    ID,
    X,
    Y,
    Z,
    LAT,
    LON,
    ALT,
    /** A whole position in one cell. */
    POSITION,
    /** Of a task. */
    SIZE,
    DEADLINE;

    /** The option that names this role's column. */
    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
