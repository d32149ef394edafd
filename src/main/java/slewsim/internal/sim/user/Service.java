package slewsim.internal.sim.user;

import java.util.function.DoubleBinaryOperator;
import slewsim.internal.sim.edge.EdgeServer;

/**
 * What takes bits out of a user's buffer during an interval: its CPU and, in its slot, its radio.
 *
 * @param uplink the bits that its radio carries between two times; none outside its slots
 * @param edge the server that gets what it sends
 * @param gateNanos the frame's start; tasks that arrived later wait for the next plan
 * @param slackBits a task this close to its end counts as finished, since slots are cut to whole nanoseconds
 */
public record Service(double localBps, DoubleBinaryOperator uplink, EdgeServer edge, long gateNanos, double slackBits) {
    double sentBits(double fromS, double toS) {
        return uplink.applyAsDouble(fromS, toS);
    }
}
