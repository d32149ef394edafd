package slewsim.internal.sim.event;

/** All that the model asks of an event engine. */
@FunctionalInterface
public interface Scheduler {
    /**
     * Runs {@code action} once, at a time in the model's nanoseconds. An engine with a coarser clock runs it at its
     * next tick. The order of ties does not matter: the model orders its own.
     */
    void schedule(long nanos, Runnable action);
}
