package slewsim.internal.trace.option;

/** When a node is present, in the formats whose nodes neither enter nor leave. */
public enum Presence {
    /** As the format has it. */
    ALWAYS,
    /** From the first time that the file lists for it to the last. */
    LISTED
}
