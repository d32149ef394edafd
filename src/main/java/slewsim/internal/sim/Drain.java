package slewsim.internal.sim;

import org.jspecify.annotations.Nullable;

/**
 * What takes bits out of a user's buffer during an interval: its CPU and, in its slot, its radio.
 *
 * @param burst null outside its slots
 * @param gateNanos the frame's start; tasks that arrived later wait for the next plan
 * @param slackBits a task this close to its end counts as finished, since slots are cut to whole nanoseconds
 */
record Drain(double localBps, @Nullable Burst burst, long gateNanos, double slackBits) {
    double sentBits(double fromS, double toS) {
        return burst == null ? 0 : burst.capacity(fromS, toS);
    }
}
