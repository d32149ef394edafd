package slewsim.internal.sim.user;

import org.jspecify.annotations.Nullable;
import slewsim.internal.sim.station.ActiveSlot;

/**
 * What takes bits out of a user's buffer during an interval: its CPU and, in its slot, its radio.
 *
 * @param onAir null outside its slots
 * @param gateNanos the frame's start; tasks that arrived later wait for the next plan
 * @param slackBits a task this close to its end counts as finished, since slots are cut to whole nanoseconds
 */
public record Service(double localBps, @Nullable ActiveSlot onAir, long gateNanos, double slackBits) {
    double sentBits(double fromS, double toS) {
        return onAir == null ? 0 : onAir.capacity(fromS, toS);
    }
}
