package slewsim.internal.policies;

/** The order of a dynamic plan's slots. */
enum Order {
    /** The one with the least turning. */
    SHORTEST,
    /** The scenario's. */
    LISTED
}
