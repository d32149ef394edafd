package slewsim.internal.report.figure;

/** A line's pattern. */
public enum Dash {
    SOLID(""),
    DASHED("42"),
    DOTTED("12"),
    DASH_DOT("5212"),
    LONG("72");

    private final String digits;

    Dash(String digits) {
        this.digits = digits;
    }

    /** Lengths of ink and gap in turn, in widths of the line; none if it is solid. */
    public int[] pattern() {
        return digits.chars().map(Character::getNumericValue).toArray();
    }
}
