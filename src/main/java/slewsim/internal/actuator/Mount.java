package slewsim.internal.actuator;

/** How an antenna gets from one direction to another. */
public enum Mount {
    /** Along the shortest arc. */
    GREAT_CIRCLE,
    /** By an azimuth axis and a zenith axis that turn at once. */
    PAN_TILT
}
