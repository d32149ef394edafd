package slewsim.internal.observe;

import java.util.Arrays;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.workload.Offloading;
import slewsim.policy.Objective;

/**
 * What the allocation maximises.
 *
 * @param windowFrames about how many frames a user's running mean rate spans
 * @param soonest whether tasks that are in time should be finished soonest, and not with the least energy
 * @param usersLeave whether users may leave before the run ends, as those of traces do
 */
public record ObjectiveSpec(
        Objective kind, double windowFrames, boolean soonest, Offloading offloading, boolean usersLeave) {
    /** A user's running mean counts as at least this share of the mean over all users, which keeps weights finite. */
    private static final double LEAST_SHARE = 1e-3;

    /** The same among users who may leave. */
    public ObjectiveSpec amongVisitors() {
        return new ObjectiveSpec(kind, windowFrames, soonest, offloading, true);
    }

    /** A user's running mean after its {@code frames}-th frame: the plain mean until the window is full. */
    public double meanBits(double before, double bits, long frames) {
        return before + (bits - before) / Math.min((double) frames, windowFrames);
    }

    /** A demand as the planners see it: without what the offloading mode forbids, and within its battery. */
    public Demand usable(Demand demand, double batteryJ) {
        return demand.limitedTo(batteryJ, offloading != Offloading.LOCAL, offloading != Offloading.ALL);
    }

    /** What each user's weight is multiplied by. A newcomer, whose mean is NaN, counts as average. */
    public double[] factors(double[] meanBits) {
        double[] factors = new double[meanBits.length];
        double overall = kind != Objective.PROPORTIONAL_FAIR
                ? 0
                : Arrays.stream(meanBits).filter(Double::isFinite).average().orElse(0);
        Arrays.setAll(
                factors,
                m -> overall == 0 || Double.isNaN(meanBits[m])
                        ? 1
                        : overall / Math.max(meanBits[m], LEAST_SHARE * overall));
        return factors;
    }
}
