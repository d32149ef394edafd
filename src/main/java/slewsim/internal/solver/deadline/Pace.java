package slewsim.internal.solver.deadline;

/**
 * How fast a device works.
 *
 * @param longestSlotS the air time a frame that its energy allows
 */
record Pace(double cpuHz, double localBps, double powerW, double sentBps, double longestSlotS) {
    boolean sends() {
        return sentBps > 0 && longestSlotS > 0;
    }
}
