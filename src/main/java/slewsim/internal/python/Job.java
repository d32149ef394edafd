package slewsim.internal.python;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** Long work on a thread of its own, so that Python's thread is free to show progress and to hear Ctrl-C. */
public final class Job<T> {
    private final FutureTask<T> task;
    private final Thread thread;
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private volatile DoubleSupplier done = () -> 0;
    private volatile long total;

    /** Starts the work. */
    Job(Function<Job<T>, T> work) {
        task = new FutureTask<>(() -> work.apply(this));
        thread = new Thread(task, "slewsim-python");
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits for a while at most, and says whether the work has ended, in any way. */
    public boolean endsWithin(long millis) throws InterruptedException {
        thread.join(millis);
        return !thread.isAlive();
    }

    /** Asks the work to stop. It has let go of its files once it has ended. */
    public void interrupt() {
        thread.interrupt();
    }

    /** The result of work that has ended, or what it threw. */
    public T result() throws Throwable {
        try {
            return task.get();
        } catch (ExecutionException e) {
            throw e.getCause() == null ? e : e.getCause();
        }
    }

    /** How many of the {@link #total} are done, with the parts of those under way. */
    public double done() {
        return done.getAsDouble();
    }

    /** 0 until the work knows its size. */
    public long total() {
        return total;
    }

    public List<String> warnings() {
        return warnings;
    }

    void follow(DoubleSupplier steps, long outOf) {
        total = outOf;
        done = steps;
    }

    void warn(String warning) {
        warnings.add(warning);
    }
}
