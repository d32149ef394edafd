package slewsim.policy;

/**
 * A time in which one user transmits.
 *
 * @param user its id
 * @param startS from the frame's start
 * @param lengthS τ
 * @param powerW P
 * @param snrPerWatt the γ that the slot is planned for; it sets the planned rate, not what the link can carry
 */
public record Slot(String user, double startS, double lengthS, double powerW, double snrPerWatt) {
    /** When it ends, from the frame's start. */
    public double endS() {
        return startS + lengthS;
    }
}
