package slewsim;

/** A host's clock that a test sets. It runs no event, so a station catches up only when it is called. */
public final class ManualClock implements HostClock {
    public long nanos;

    @Override
    public long nowNanos() {
        return nanos;
    }

    @Override
    public void schedule(long atNanos, Runnable action) {}
}
