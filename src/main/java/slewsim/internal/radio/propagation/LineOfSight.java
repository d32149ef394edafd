package slewsim.internal.radio.propagation;

/** Which links have a line of sight. */
public enum LineOfSight {
    /** Those that a random field picks, with the model's probability. */
    STOCHASTIC,
    ALWAYS,
    NEVER
}
