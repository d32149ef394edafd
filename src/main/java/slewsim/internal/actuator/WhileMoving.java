package slewsim.internal.actuator;

/** What an antenna receives before it is ready. */
public enum WhileMoving {
    /** Nothing. */
    MUTE,
    /** Whatever its boresight of the moment gives. */
    RECEIVE
}
