package slewsim.internal.trace.option;

/** Which of day and month comes first, where the year is last. */
public enum DateOrder {
    DMY,
    MDY
}
