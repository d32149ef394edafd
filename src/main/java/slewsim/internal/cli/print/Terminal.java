package slewsim.internal.cli.print;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilderFactory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's way to the user: data on stdout; warnings, progress and the log on stderr. Every command mixes it in. */
public final class Terminal {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = {"-v", "--verbose"},
            order = 100,
            description = "Log each step to stderr; twice, each frame too.")
    private boolean[] verbosity = {};

    private final Set<String> warned = new HashSet<>();
    private @Nullable Logger logger;

    public PrintWriter out() {
        return command.commandLine().getOut();
    }

    public PrintWriter err() {
        return command.commandLine().getErr();
    }

    /** Gives each warning once: those about the inputs come before the work, and again with its results. */
    public void warn(String message) {
        if (warned.add(message)) {
            err().println("warning: " + message);
        }
    }

    /** Logs a step under {@code -v}. {@code {}} in the message stands for the next value. */
    public void info(String message, Object... values) {
        if (verbosity.length > 0) {
            logger().info(message, values);
        }
    }

    /** Logs a detail under {@code -vv}. */
    public void debug(String message, Object... values) {
        if (logsDetails()) {
            logger().debug(message, values);
        }
    }

    public boolean logsDetails() {
        return verbosity.length > 1;
    }

    /** A progress bar over {@code total} steps, which shows itself only if the work takes a while. */
    public Progress progress(String unit, long total) {
        return new Progress(err(), unit, total, verbosity.length == 0 && interactive());
    }

    @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 always have a console; there a log file gets a redrawn bar.
    private static boolean interactive() {
        return System.console() != null;
    }

    /** Log4j takes half a second to start, so it starts on first use. It is set up here: the jar holds no config file. */
    private synchronized Logger logger() {
        if (logger == null) {
            var config = ConfigurationBuilderFactory.newConfigurationBuilder();
            config.add(config.newAppender("stderr", "Console")
                    .addAttribute("target", "SYSTEM_ERR")
                    .add(config.newLayout("PatternLayout")
                            .addAttribute("pattern", "%d{HH:mm:ss.SSS} %-5level %msg%n")));
            config.add(config.newRootLogger(Level.DEBUG).add(config.newAppenderRef("stderr")));
            logger = Configurator.initialize(config.build()).getLogger("slewsim");
        }
        return logger;
    }
}
