package slewsim.internal.sim.edge;

import org.hipparchus.util.FastMath;

/** One processor, first come, first served. A job is what one slot carried of one task, once all of that is there. */
public final class EdgeServer {
    private final double cpuHz;
    private double freeS;

    public EdgeServer(double cpuHz) {
        this.cpuHz = cpuHz;
    }

    /** Queues a job, and returns when it would be finished. The server gives it up at {@code dueS}. */
    public double compute(double arrivalS, double cycles, double dueS) {
        double startS = FastMath.max(arrivalS, freeS);
        double doneS = startS + cycles / cpuHz;
        freeS = FastMath.max(startS, FastMath.min(doneS, dueS));
        return doneS;
    }
}
