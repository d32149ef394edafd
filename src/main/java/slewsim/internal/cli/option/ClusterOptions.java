package slewsim.internal.cli.option;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import slewsim.internal.cli.print.Terminal;
import slewsim.internal.input.Place;
import slewsim.internal.plugin.Plugins;
import slewsim.internal.study.run.RunExecutor;
import slewsim.internal.study.run.RunExecutor.ExecutionListener;
import slewsim.model.InputException;

/** The option {@code --spark}. The adapter is looked up by name, because only {@code -Pspark} builds it. */
public final class ClusterOptions {
    private static final String ADAPTER = "slewsim.internal.spark.SparkExecutor";

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Spread the runs over Apache Spark, as in spark://host:7077 or 'local[4]'.")
    private @Nullable String master;

    /**
     * An executor on the cluster that {@code --spark} or {@code spark-submit} names; empty if neither is used.
     *
     * @param results the folder that the user named for them
     */
    public Optional<RunExecutor> executor(
            Plugins plugins, Optional<Path> results, ExecutionListener listener, Terminal terminal) {
        // In this mode a worker starts the JVM, with Spark's settings but without spark-submit's own property.
        boolean onWorker = "cluster".equals(System.getProperty("spark.submit.deployMode"));
        boolean submitted = onWorker || Boolean.getBoolean("SPARK_SUBMIT");
        if (master == null && !submitted) {
            return Optional.empty();
        }
        if (onWorker && results.filter(Path::isAbsolute).isEmpty()) {
            throw Place.option("spark-submit --deploy-mode cluster")
                    .error("the results would lie in a worker's scratch folder, which Spark may delete; give --out an"
                            + " absolute path on a shared disk, or use --deploy-mode client");
        }
        Place place = Place.option(master == null ? "spark-submit" : "--spark " + master);
        load(
                "org.apache.spark.SparkContext",
                place,
                "Spark is not on the class path; use the launcher ./slewsim, or spark-submit with a jar from 'mvn package -Pspark'");
        Class<?> adapter =
                load(ADAPTER, place, "this slewsim was built without its Spark adapter; run 'mvn package -Pspark'");
        terminal.configureLog();
        try {
            RunExecutor executor = adapter.asSubclass(RunExecutor.class)
                    .getConstructor(String.class, boolean.class, Plugins.class, ExecutionListener.class)
                    .newInstance(
                            master == null ? System.getProperty("spark.master") : master, submitted, plugins, listener);
            terminal.configureLog(); // Under spark-submit, Spark has just put its own defaults back.
            return Optional.of(executor);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot start the Spark adapter: " + e, e);
        }
    }

    private static Class<?> load(String name, Place place, String ifAbsent) {
        try {
            return Class.forName(name, false, ClusterOptions.class.getClassLoader());
        } catch (ClassNotFoundException absent) {
            throw new InputException(place + ": " + ifAbsent, absent);
        }
    }
}
