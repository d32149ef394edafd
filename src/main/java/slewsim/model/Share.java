package slewsim.model;

import java.util.List;

/**
 * What an {@link Allocation} gives one user.
 *
 * @param slotS τ, its air time; 0 if it only computes locally
 * @param powerW P, its transmit power during the slot
 * @param cpuHz f, its CPU speed during the whole frame
 * @param bits R, the local and offloaded bits that these are worth at the gain that was assumed
 * @param computed what its CPU is to work on, in order; empty unless the objective chooses among tasks
 * @param sent the same for its radio. If both name the same bits, whichever gets there first takes them
 */
public record Share(
        double slotS, double powerW, double cpuHz, double bits, List<Portion> computed, List<Portion> sent) {
    /** Copies the lists. */
    public Share {
        computed = List.copyOf(computed);
        sent = List.copyOf(sent);
    }

    /** A share that is for no task in particular. */
    public Share(double slotS, double powerW, double cpuHz, double bits) {
        this(slotS, powerW, cpuHz, bits, List.of(), List.of());
    }
}
