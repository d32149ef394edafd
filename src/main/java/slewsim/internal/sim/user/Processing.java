package slewsim.internal.sim.user;

import java.util.function.DoubleBinaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.policy.Slot;

/** How a device's CPU and radio take bits out of its buffer in one frame. */
public interface Processing {
    /** What was done in an interval. CPU and radio each stopped at its end, or when their work ran out. */
    record Work(double computedUntilS, double sentUntilS, double localBits, double sentBits) {}

    /** Takes out what CPU and radio did in an interval that has passed. */
    Work serve(Service service, double fromS, double toS);

    /** Whether there is anything to send in a slot. */
    boolean hasBitsFor(Slot slot);

    /** How long until the next piece of work is finished at these rates; may be infinite. */
    double nextFinishS(double localBps, @Nullable Slot slot, double sentBps);

    /** A slot has ended, so the edge gets what it carried. */
    void slotEnded(EdgeServer edge, double timeS);

    /**
     * What takes bits out of a user's buffer during an interval: its CPU and, in its slot, its radio.
     *
     * @param uplink the bits that its radio carries between two times; none outside its slots
     * @param edge the server that gets what it sends
     * @param slot the one under way, if any
     * @param slackBits a task this close to its end counts as finished, since slots are cut to whole nanoseconds
     */
    record Service(
            double localBps,
            DoubleBinaryOperator uplink,
            EdgeServer edge,
            @Nullable Slot slot,
            double slackBits) {
        private static final double ACCURACY_S = 1e-10;

        /** Whether some bits of work are all that a task still needs. */
        boolean finishes(Task task, double bits) {
            double leftBits = task.waitingBits() - bits;
            return leftBits <= slackBits || task.isNegligible(leftBits);
        }

        /** When the radio, helped by {@code alsoBps}, has dealt with some bits, which it does by {@code toS}. */
        double finishS(double bits, double alsoBps, double fromS, double toS) {
            return new BrentSolver(1e-15, ACCURACY_S, 0)
                    .solve(500, timeS -> alsoBps * (timeS - fromS) + sentBits(fromS, timeS) - bits, fromS, toS);
        }

        double sentBits(double fromS, double toS) {
            return uplink.applyAsDouble(fromS, toS);
        }
    }
}
