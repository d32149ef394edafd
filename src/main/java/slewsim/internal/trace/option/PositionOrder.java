package slewsim.internal.trace.option;

/** What the first two numbers are, in a cell that holds a whole position. */
public enum PositionOrder {
    LAT_LON,
    LON_LAT,
    X_Y
}
