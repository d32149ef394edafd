package slewsim.internal.sim.user;

import java.util.function.DoubleBinaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.policy.Slot;

/**
 * What takes bits out of a user's buffer during an interval: its CPU and, in its slot, its radio.
 *
 * @param uplink the bits that its radio carries between two times; none outside its slots
 * @param edge the server that gets what it sends
 * @param slot the one under way, if any
 * @param slackBits a task this close to its end counts as finished, since slots are cut to whole nanoseconds
 */
public record Service(
        double localBps,
        DoubleBinaryOperator uplink,
        EdgeServer edge,
        @Nullable Slot slot,
        double slackBits) {
    private static final double ACCURACY_S = 1e-10;

    /** When the radio, helped by {@code alsoBps}, has dealt with some bits, which it does by {@code toS}. */
    double finishS(double bits, double alsoBps, double fromS, double toS) {
        return new BrentSolver(1e-15, ACCURACY_S, 0)
                .solve(500, timeS -> alsoBps * (timeS - fromS) + sentBits(fromS, timeS) - bits, fromS, toS);
    }

    double sentBits(double fromS, double toS) {
        return uplink.applyAsDouble(fromS, toS);
    }
}
