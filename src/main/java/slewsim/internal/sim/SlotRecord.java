package slewsim.internal.sim;

/**
 * A slot as it turned out.
 *
 * @param endS when the user stopped: at the slot's end, or earlier if it left
 * @param plannedBits what the whole slot would carry at the γ that it was planned for
 */
public record SlotRecord(
        long frame, String user, double startS, double endS, double powerW, double plannedBits, double bits) {}
