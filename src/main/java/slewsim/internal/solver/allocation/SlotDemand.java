package slewsim.internal.solver.allocation;

/**
 * The air time that a user wants at a price.
 *
 * @param slope the slot's derivative by the price; never positive
 * @param bits what the slot and the CPU would then yield
 */
record SlotDemand(double slotS, double slope, double bits) {}
