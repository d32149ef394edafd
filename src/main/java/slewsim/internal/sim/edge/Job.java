package slewsim.internal.sim.edge;

import java.util.function.DoubleConsumer;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.workload.server.JobState;

/** What one slot carried of one task, once all of that has reached the server. */
public final class Job {
    private final double cyclesPerBit;
    private final long dueNanos;
    private final DoubleConsumer done;

    /** The cycles that were left at {@link #sinceS}. */
    private double cycles;

    private double sinceS;
    private double speedHz;
    private long number = -1;

    /**
     * Creates one that waits.
     *
     * @param dueNanos when the server gives it up; {@link Long#MAX_VALUE} for never
     * @param done hears the time of its last cycle, unless it is given up
     */
    public Job(double bits, double cyclesPerBit, long dueNanos, DoubleConsumer done) {
        this.cycles = bits * cyclesPerBit;
        this.cyclesPerBit = cyclesPerBit;
        this.dueNanos = dueNanos;
        this.done = done;
    }

    /** Its place in its server's order of arrival. */
    long number() {
        return number;
    }

    long dueNanos() {
        return dueNanos;
    }

    double cyclesPerBit() {
        return cyclesPerBit;
    }

    void enter(long place) {
        number = place;
    }

    JobState stateAt(double timeS) {
        return new JobState(
                timeS,
                cyclesAt(timeS),
                dueNanos == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : Nanos.toSeconds(dueNanos));
    }

    /** From a time on, it gets this many cycles a second; 0 makes it wait. */
    void runAt(double otherHz, double timeS) {
        if (otherHz != speedHz) {
            cycles = cyclesAt(timeS);
            sinceS = timeS;
            speedHz = otherHz;
        }
    }

    /** When it leaves the server if its speed stays: once it is done, or at its deadline. */
    double endS() {
        return FastMath.max(sinceS, FastMath.min(doneS(), Nanos.toSeconds(dueNanos)));
    }

    /** It has come to its {@link #endS}. */
    void end() {
        if (Nanos.nearest(doneS()) <= dueNanos) {
            done.accept(doneS());
        }
    }

    private double cyclesAt(double timeS) {
        return timeS > sinceS ? FastMath.max(0, cycles - speedHz * (timeS - sinceS)) : cycles;
    }

    private double doneS() {
        return sinceS + cycles / speedHz;
    }
}
