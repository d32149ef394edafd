package slewsim.internal.cli.print;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import slewsim.internal.input.Spelling;

/**
 * A command's way to the user: data on stdout; warnings, progress and the log on stderr. Every command mixes it in. The
 * work goes in steps, each with a progress bar, and each ends when the next begins or data is printed.
 */
public final class Terminal implements AutoCloseable {
    @Option(
            names = {"-v", "--verbose"},
            description = "Log each step and each run of a study; twice, each frame too.")
    private boolean[] verbosity = {};

    private final PrintWriter out;
    private final PrintWriter err;
    private final Set<String> warned = new HashSet<>();
    private @Nullable Log log;
    private @Nullable Progress progress;

    public Terminal(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    public PrintWriter out() {
        endStep();
        return out;
    }

    /** For a message, which takes the place of any progress bar until that is next drawn. */
    public PrintWriter err() {
        if (progress != null) {
            progress.erase();
        }
        return err;
    }

    /** Gives each warning once: those about the inputs come before the work, and again with its results. */
    public void warn(String message) {
        if (warned.add(message)) {
            err().println("warning: " + message);
            logger(Log.PRINTED).ifPresent(logger -> logger.warn(message));
        }
    }

    /** Says why the command ends unfinished. */
    public void fail(String message) {
        endStep();
        err.println("slewsim: " + message);
        logger(Log.PRINTED).ifPresent(logger -> logger.error(message));
    }

    /** Logs a step, under {@code -v}. */
    public void info(String message) {
        logger(Log.ROOT).ifPresent(logger -> logger.info(Spelling.visible(message)));
    }

    /** Logs a detail, which is put in words only if the log takes it. */
    public void debug(Supplier<String> message) {
        logger(Log.ROOT)
                .filter(Logger::isDebugEnabled)
                .ifPresent(logger -> logger.debug(Spelling.visible(message.get())));
    }

    public boolean isVerbose() {
        return verbosity.length > 0;
    }

    /** Sets Log4j up now, even without {@code -v}, for Spark to use. It may be called again. */
    public void configureLog() {
        log().replaceDefaults();
    }

    /** Begins a step of {@code total} parts. Its bar shows itself only if it takes a while. */
    public Progress begin(String step, long total) {
        endStep();
        progress = new Progress(err, step, total, !isVerbose() && interactive()).start();
        return progress;
    }

    /** Begins a step of unknown size, which may tell the bar what share of it is done. */
    public Progress begin(String step) {
        return begin(step, Progress.UNKNOWN);
    }

    @Override
    public synchronized void close() {
        endStep();
        out.flush();
        err.flush();
        if (log != null) {
            log.close();
        }
    }

    /** Empty without {@code -v}, so that a quiet command never waits for Log4j to start. */
    Optional<Logger> logger(String name) {
        return isVerbose() ? Optional.of(log().logger(name)) : Optional.empty();
    }

    private void endStep() {
        if (progress != null) {
            progress.close();
        }
    }

    @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 always have a console; there a log file gets a redrawn bar.
    private static boolean interactive() {
        return System.console() != null;
    }

    private synchronized Log log() {
        if (log == null) {
            log = new Log(verbosity.length > 1, warning -> err().println("warning: " + warning));
        }
        return log;
    }
}
