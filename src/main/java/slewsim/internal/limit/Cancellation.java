package slewsim.internal.limit;

import java.util.concurrent.CancellationException;

/**
 * Stops work whose thread has been interrupted, with a {@link CancellationException}. The thread stays interrupted, so
 * code that wraps the exception in another cannot hide the request from the next check.
 */
public final class Cancellation {
    private Cancellation() {}

    /** Call it in any loop that may run for long. It costs one read of a field. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }

    /** What to throw when a wait was interrupted. */
    public static CancellationException after(InterruptedException wait) {
        Thread.currentThread().interrupt();
        CancellationException cancelled = new CancellationException("interrupted");
        cancelled.initCause(wait);
        return cancelled;
    }
}
