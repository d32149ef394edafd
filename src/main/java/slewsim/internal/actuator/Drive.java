package slewsim.internal.actuator;

/** What moves a mount. */
public enum Drive {
    /** Motors with the actuator's speed, acceleration and steps. */
    MOTORS,
    /** The paper's motors, which reach any allowed direction in no time. */
    IDEAL,
    /** Nothing. The mount is set by hand before the run, and stays. */
    NONE
}
