package slewsim.internal.cli.print;

import java.util.Map;
import java.util.function.Consumer;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.ConfigurationException;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilderFactory;
import org.apache.logging.log4j.status.StatusConsoleListener;
import org.apache.logging.log4j.status.StatusData;
import org.apache.logging.log4j.status.StatusListener;
import org.apache.logging.log4j.status.StatusLogger;
import org.apache.logging.log4j.util.PropertiesUtil;

/** The program's Log4j. The user's own configuration stands as it is; without one, the log goes to stderr. */
final class Log implements AutoCloseable {
    /** The parent of slewsim's loggers. */
    static final String ROOT = "slewsim";

    /** The logger of warnings and errors that are printed anyway. Only a user's configuration has a use for them. */
    static final String PRINTED = ROOT + ".printed";

    /** Where the configurations lie that Spark falls back on. */
    private static final String SPARKS_OWN = "org/apache/spark/";

    private final LoggerContext context;
    private final Level level;

    /** Starts Log4j, which takes half a second. {@code detailed} matters only without a user's configuration. */
    Log(boolean detailed, Consumer<String> warn) {
        level = detailed ? Level.DEBUG : Level.INFO;
        context = start(warn);
        String named = PropertiesUtil.getProperties().getStringProperty("log4j2.configurationFile");
        if (replaceDefaults() && named != null) {
            warn.accept(named + ": Log4j found no configuration there, so the log goes to stderr; expected a"
                    + " .properties or .xml file");
        }
    }

    /** Log4j would print each fault of a configuration with its stack trace, or throw it. */
    private static LoggerContext start(Consumer<String> warn) {
        StatusListener faults = new StatusConsoleListener(Level.ERROR) {
            @Override
            public void log(StatusData fault) {
                warn.accept("Log4j: " + fault.getMessage().getFormattedMessage());
            }
        };
        StatusLogger.getLogger().registerListener(faults);
        try {
            return LoggerContext.getContext(false);
        } catch (ConfigurationException e) {
            warn.accept("Log4j: " + e.getMessage());
            return LoggerContext.getContext(false); // It now exists, with the default configuration.
        } finally {
            StatusLogger.getLogger().removeListener(faults);
        }
    }

    /** Puts slewsim's configuration in place of the one that Log4j or Spark falls back on, and says whether it did. */
    boolean replaceDefaults() {
        Configuration found = context.getConfiguration();
        // Log4j's default defines no logger, and nor does a file that it could not read.
        boolean fallback = found.getLoggers().isEmpty()
                || String.valueOf(found.getConfigurationSource().getLocation()).contains(SPARKS_OWN);
        if (fallback) {
            context.reconfigure(toStderr(level));
        }
        return fallback;
    }

    Logger logger(String name) {
        return context.getLogger(name);
    }

    /** Writes out what appenders have buffered. */
    @Override
    public void close() {
        context.stop();
    }

    /** It is built here, since a file in the jar would also configure any program that has the jar on its class path. */
    private static Configuration toStderr(Level level) {
        var config = ConfigurationBuilderFactory.newConfigurationBuilder();
        Map.of("own", "%d{HH:mm:ss.SSS} %-5level %msg%n", "spark", "spark: %msg%n")
                .forEach((name, pattern) -> config.add(config.newAppender(name, "Console")
                        .addAttribute("target", "SYSTEM_ERR")
                        .add(config.newLayout("PatternLayout")
                                .addAttribute("pattern", pattern)
                                .addAttribute("alwaysWriteExceptions", false))));
        return config.add(config.newRootLogger(Level.WARN).add(config.newAppenderRef("spark")))
                .add(config.newLogger(ROOT, level)
                        .addAttribute("additivity", false)
                        .add(config.newAppenderRef("own")))
                .add(config.newLogger(PRINTED, Level.OFF))
                // It warns that Hadoop's native library is missing, which no study needs.
                .add(config.newLogger("org.apache.hadoop.util.NativeCodeLoader", Level.ERROR))
                .build();
    }
}
