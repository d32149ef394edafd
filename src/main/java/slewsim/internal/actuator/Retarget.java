package slewsim.internal.actuator;

/** What a moving joint does when it gets a new target. */
public enum Retarget {
    /** It stops first. */
    BRAKE,
    /** It goes on from its present speed, and gets there in the least time. */
    BLEND
}
