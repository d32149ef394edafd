package slewsim.internal.python;

import slewsim.internal.input.Spelling;

/**
 * One array of an agent's observation. Each number lies between {@link #least} and 1. {@link ObservationEncoder} fills
 * them, and {@code docs/python.md} defines them.
 */
public enum Feature {
    PRESENT(Axis.USER, 1, 0),
    NEWCOMER(Axis.USER, 1, 0),
    DIRECTION(Axis.USER, 3, -1),
    AIM(Axis.USER, 2, -1),
    MOTION(Axis.USER, 3, -1),
    DISTANCE(Axis.USER, 1, 0),
    SNR(Axis.USER, 1, -1),
    ALIGNMENT(Axis.USER, 1, 0),
    FADING(Axis.LINK, 1, 0),
    WEIGHT(Axis.USER, 1, 0),
    DELIVERED(Axis.USER, 1, 0),
    BACKLOG(Axis.USER, 1, 0),
    URGENCY(Axis.USER, 1, 0),
    BATTERY(Axis.USER, 1, 0),
    BORESIGHT(Axis.MOUNT, 2, -1),
    TARGET(Axis.MOUNT, 2, -1),
    TURNING(Axis.MOUNT, 1, 0),
    INTERFERENCE(Axis.MOUNT, 1, 0),
    SERVER(Axis.STATION, 1, 0),
    MAX_ZENITH(Axis.STATION, 1, 0),
    FUTURE(Axis.USER, 2 * ObservationEncoder.FUTURE_AIMS, -1);

    /** What an array has a row for. */
    private enum Axis {
        USER,
        MOUNT,
        /** Each user, with a column for each mount. */
        LINK,
        STATION
    }

    private final Axis axis;
    private final int columns;
    private final int least;

    Feature(Axis axis, int columns, int least) {
        this.axis = axis;
        this.columns = columns;
        this.least = least;
    }

    /** Its key in the observation. */
    public String key() {
        return Spelling.of(this);
    }

    public int least() {
        return least;
    }

    /** Its shape in NumPy. */
    public int[] shape(int users, int mounts) {
        int rows = switch (axis) {
            case USER, LINK -> users;
            case MOUNT -> mounts;
            case STATION -> 1;
        };
        return axis == Axis.LINK || columns > 1 ? new int[] {rows, columns(mounts)} : new int[] {rows};
    }

    int columns(int mounts) {
        return axis == Axis.LINK ? mounts : columns;
    }
}
