package slewsim.internal.trace.option;

/** What stands before the decimals. */
public enum DecimalMark {
    POINT,
    COMMA
}
