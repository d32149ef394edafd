package slewsim.internal.cli.print;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import me.tongfei.progressbar.ProgressState;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar with an estimate of the time left. It appears after a second, so short jobs stay quiet. A terminal
 * gets one line that is redrawn; a log file gets a new line now and then.
 */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 79;
    private static final int REDRAW_MILLIS = 200;
    private static final int LOG_MILLIS = 10_000;
    private static final long QUIET_MILLIS = 1000;

    private final PrintWriter err;
    private final String unit;
    private final long total;
    private final boolean interactive;
    private final long startNanos = System.nanoTime();
    private long done;
    private @Nullable ProgressBar bar;

    Progress(PrintWriter err, String unit, long total, boolean interactive) {
        this.err = err;
        this.unit = unit;
        this.total = total;
        this.interactive = interactive;
    }

    /** Counts one more finished step. Any thread may call it. */
    public synchronized void step() {
        done++;
        if (bar != null) {
            bar.step();
            return;
        }
        Duration elapsed = Duration.ofNanos(System.nanoTime() - startNanos);
        if (done < total && elapsed.toMillis() > (interactive ? QUIET_MILLIS : LOG_MILLIS)) {
            bar = new ProgressBarBuilder()
                    .setTaskName(unit)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(interactive ? REDRAW_MILLIS : LOG_MILLIS)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .startsFrom(done, elapsed)
                    .setEtaFunction(this::timeLeft)
                    .build();
        }
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            draw(interactive ? " ".repeat(WIDTH) + "\r" : "");
        }
    }

    /** At the mean pace since the work began, which was before the bar appeared. */
    private Optional<Duration> timeLeft(ProgressState state) {
        double nanosEach = (double) (System.nanoTime() - startNanos) / state.getCurrent();
        return Optional.of(Duration.ofNanos((long) (nanosEach * (total - state.getCurrent()))));
    }

    private void draw(String line) {
        if (!line.isEmpty()) {
            err.print(interactive ? "\r" + line : line + System.lineSeparator());
            err.flush();
        }
    }
}
