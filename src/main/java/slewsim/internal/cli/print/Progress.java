package slewsim.internal.cli.print;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import slewsim.internal.numeric.Nanos;

/**
 * A progress bar with an estimate of the time left. A timer shows it, so short work stays quiet, and work that is stuck
 * in one long step still shows that it is alive. A terminal gets one line that is redrawn; a log file gets a new line now
 * and then. Any thread may call it.
 */
public final class Progress implements AutoCloseable {
    /** The total of work whose size nobody knows. */
    static final int UNKNOWN = -1;

    private static final int PERCENT = 100;
    private static final int WIDTH = 79;

    private final PrintWriter err;
    private final String name;
    private final boolean redraws;
    private final long startNanos = System.nanoTime();
    private volatile long passStartNanos = startNanos;
    private volatile long total;
    private volatile double done;
    private volatile DoubleSupplier underWay = () -> 0;
    private final AtomicReference<String> lastLine = new AtomicReference<>("");
    private @Nullable ProgressBar bar;
    private boolean closed;

    Progress(PrintWriter err, String name, long total, boolean redraws) {
        this.err = err;
        this.name = name;
        this.total = total;
        this.redraws = redraws;
    }

    /** Sets the timer going. */
    Progress start() {
        CompletableFuture.delayedExecutor(redraws ? 1 : 3, TimeUnit.SECONDS, Runnable::run)
                .execute(this::show);
        return this;
    }

    /** Counts one more finished step. */
    public synchronized void step() {
        moveTo(done + 1);
    }

    /** For work that is not counted in steps: this share of it is done. A lower share than the last starts a new pass. */
    public synchronized void reach(double share) {
        if (PERCENT * share < done) {
            passStartNanos = System.nanoTime();
        }
        total = PERCENT;
        moveTo(PERCENT * share);
    }

    /** Lets the time left count unfinished steps too. {@code steps} gives the sum of their shares that are done. */
    void including(DoubleSupplier steps) {
        underWay = steps;
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            boolean interrupted = Thread.interrupted(); // The bar would swallow it.
            bar.close();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            erase();
            bar = null;
        }
        closed = true;
    }

    /** Clears a terminal's line, for a message or for good. */
    synchronized void erase() {
        if (bar != null && redraws) {
            draw(" ".repeat(WIDTH) + "\r");
        }
    }

    synchronized void show() {
        if (!closed) {
            bar = new ProgressBarBuilder()
                    .setTaskName(name)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(redraws ? 200 : 10_000)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .startsFrom((long) done, Duration.ofNanos(System.nanoTime() - startNanos))
                    .setEtaFunction(state -> timeLeft())
                    .build();
        }
    }

    private void moveTo(double steps) {
        done = steps;
        if (bar != null) {
            bar.maxHint(total).stepTo((long) steps);
        }
    }

    /** At the mean pace since the work began, which was before the bar appeared. */
    private Optional<Duration> timeLeft() {
        double steps = done + underWay.getAsDouble();
        double elapsedS = Nanos.toSeconds(System.nanoTime() - passStartNanos);
        return steps > 0
                ? Optional.of(Duration.ofSeconds((long) (elapsedS * Math.max(0, total - steps) / steps)))
                : Optional.empty();
    }

    private void draw(String line) {
        if (!redraws && line.equals(lastLine.getAndSet(line))) {
            return;
        }
        err.print(redraws ? "\r" + line : line + System.lineSeparator());
        err.flush();
    }
}
