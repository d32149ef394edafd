package slewsim.model;

/**
 * What an {@link Allocation} gives one user.
 *
 * @param slotS τ, its air time; 0 if it only computes locally
 * @param powerW P, its transmit power during the slot
 * @param cpuHz f, its CPU speed during the whole frame
 * @param bits R, the local and offloaded bits that these are worth at the gain that was assumed
 */
public record Share(double slotS, double powerW, double cpuHz, double bits) {}
