package slewsim.internal.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C into an interrupt of the working thread, which then closes its files and says how to go on. The JVM ends
 * when that is done, or after a short wait, with the status that it gives to the signal.
 */
final class Interruption {
    /** A user's own policy may never look at the interrupt. Results are safe even then, as they are from kill -9. */
    private static final long PATIENCE_MILLIS = 2000;

    private final CountDownLatch ended = new CountDownLatch(1);

    /** For the calling thread. */
    Interruption() {
        Thread worker = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(worker), "slewsim-interruption"));
    }

    /** The work has ended. */
    void end() {
        ended.countDown();
    }

    private void stop(Thread worker) {
        worker.interrupt();
        try {
            boolean unused = ended.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS); // The JVM ends either way.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
