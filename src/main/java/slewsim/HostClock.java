package slewsim;

/**
 * What a station borrows from its host simulation. {@code slewsim.host} has it for SSJ and DESMO-J; implement it to use
 * any other event engine.
 */
public interface HostClock {
    /** The host's present time, from any origin. It never goes back. */
    long nowNanos();

    /**
     * Runs {@code action} once, as an event of the host's. A host with a coarser clock runs it at its first tick that
     * is not earlier. Events of one instant should run in the order in which they were scheduled.
     *
     * @param nanos on the scale of {@link #nowNanos}, and never before it
     */
    void schedule(long nanos, Runnable action);
}
