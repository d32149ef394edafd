package slewsim.internal.study.run;

import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/** A number of threads to share out work among. They live only as long as the work. */
public record Workers(int threads) {
    /**
     * Works on the items, starting them in their order.
     *
     * @param ended gets each result on the calling thread, as soon as it is ready
     */
    public <T, R> void map(List<T> items, Function<T, R> work, Consumer<R> ended) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, Workers::daemon);
        try {
            CompletionService<R> results = new ExecutorCompletionService<>(pool);
            for (T item : items) {
                Future<R> unused = results.submit(() -> work.apply(item)); // It comes back from take().
            }
            for (int taken = 0; taken < items.size(); taken++) {
                ended.accept(results.take().get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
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
