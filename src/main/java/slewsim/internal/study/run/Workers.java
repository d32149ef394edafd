package slewsim.internal.study.run;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import slewsim.internal.limit.Cancellation;

/** A number of threads to share out work among. They live only as long as the work. */
public record Workers(int threads) {
    /** How many items wait for each thread. All of a large study's would take more memory than its results. */
    private static final int QUEUED = 64;

    /**
     * Works on the items, starting them in their order.
     *
     * @param ended gets each result on the calling thread, as soon as it is ready
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted, as the workers then are
     */
    public <T, R> void map(List<T> items, Function<T, R> work, Consumer<R> ended) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, Workers::daemon);
        try {
            CompletionService<R> results = new ExecutorCompletionService<>(pool);
            Iterator<T> waiting = items.iterator();
            for (int submitted = 0, taken = 0; taken < items.size(); taken++) {
                for (; waiting.hasNext() && submitted - taken < QUEUED * threads; submitted++) {
                    T item = waiting.next();
                    Future<R> unused = results.submit(() -> work.apply(item)); // It comes back from take().
                }
                ended.accept(results.take().get());
            }
        } catch (InterruptedException e) {
            throw Cancellation.after(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }

    /** Work that was given up must not keep the JVM alive. */
    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "slewsim-worker");
        thread.setDaemon(true);
        return thread;
    }
}
