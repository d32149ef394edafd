package slewsim.internal.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import org.hipparchus.util.FastMath;
import scala.Function1;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;
import scala.util.Try;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.plugin.ClassHome;
import slewsim.internal.plugin.Plugins;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.study.run.RunExecutor;
import slewsim.internal.study.run.RunExecutor.Batch;
import slewsim.internal.study.run.RunExecutor.ExecutionListener;
import slewsim.internal.study.run.RunExecutor.RunSpec;
import slewsim.internal.study.run.RunOutcome;
import slewsim.model.InputException;

/**
 * Does runs as one Spark job. Each task's outcomes come back as it ends, so the driver saves them as a local study does.
 * A run depends only on its description, so Spark may repeat the tasks of an executor that it has lost.
 *
 * @param submitted whether {@code spark-submit} started this JVM; it then ships the jar, and its settings stand
 */
public record SparkExecutor(String master, boolean submitted, Plugins plugins, ExecutionListener listener)
        implements RunExecutor {
    /** A task costs milliseconds to schedule, which a short run would not repay. So a large study's tasks hold several. */
    private static final int MAX_TASKS = 2048;

    /** What Spark's threads hand to the calling thread. */
    private sealed interface News {}

    private record TaskEnded(List<RunOutcome> outcomes) implements News {}

    private record JobEnded(Try<BoxedUnit> result) implements News {}

    /** What an executor does with its share of the runs. */
    private record Work(Broadcast<StudyPayload> payload)
            implements Function1<scala.collection.Iterator<RunSpec>, List<RunOutcome>>, Serializable {
        @Override
        public List<RunOutcome> apply(scala.collection.Iterator<RunSpec> runs) {
            List<RunOutcome> outcomes = new ArrayList<>();
            while (runs.hasNext()) {
                outcomes.add(payload.value().runner().run(runs.next()));
            }
            return outcomes;
        }
    }

    /** Has Spark set its log up now, which it does once, so that the caller can have the last word. */
    public SparkExecutor {
        var unused = new SparkConf().log();
    }

    @Override
    public void execute(Batch batch, Consumer<RunOutcome> ended) {
        StudyPayload payload = new StudyPayload(batch.dataFiles(), plugins);
        listener.clusterReported("connecting to Spark at " + master);
        try (JavaSparkContext spark = connect()) {
            listener.clusterReported("Spark " + spark.version() + " runs the study as "
                    + spark.sc().applicationId());
            spark.sc().addSparkListener(new ClusterNews(listener));
            BlockingQueue<News> news = submit(spark, batch.runs(), payload);
            News next = news.take();
            for (; next instanceof TaskEnded task; next = news.take()) {
                task.outcomes().forEach(ended);
            }
            if (next instanceof JobEnded job && job.result().isFailure()) {
                Throwable fault = job.result().failed().get();
                throw new IllegalStateException(
                        "Spark gave up; the same command resumes the study: " + firstLine(fault), fault);
            }
        } catch (InterruptedException e) {
            throw Cancellation.after(e);
        }
    }

    private JavaSparkContext connect() {
        SparkConf settings = new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "slewsim")
                // The limit is on the sum over all tasks, which a million runs pass, although no task's part is large.
                .set("spark.driver.maxResultSize", "0")
                // A cluster may prefer Kryo, which cannot read records.
                .set("spark.serializer", JavaSerializer.class.getName());
        if (!submitted) {
            settings.setIfMissing("spark.ui.enabled", "false").setJars(new String[] {
                ClassHome.of(SparkExecutor.class).toUri().toString()
            });
        }
        try {
            return new JavaSparkContext(settings);
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            String message = "Spark at " + master + ": " + firstLine(e);
            throw e instanceof SparkException ? new InputException(message, e) : new IllegalStateException(message, e);
        }
    }

    private BlockingQueue<News> submit(JavaSparkContext spark, List<RunSpec> runs, StudyPayload payload) {
        BlockingQueue<News> news = new LinkedBlockingQueue<>();
        int tasks = FastMath.min(runs.size(), MAX_TASKS);
        listener.clusterReported("submitting " + Words.count(runs.size(), "run") + " as " + Words.count(tasks, "task"));
        JavaRDD<RunSpec> spread = spark.parallelize(runs, tasks);
        List<Object> all =
                IntStream.range(0, tasks).<Object>mapToObj(task -> task).toList();
        SimpleFutureAction<BoxedUnit> job = spark.sc()
                .submitJob(
                        spread.rdd(),
                        new Work(spark.broadcast(payload)),
                        CollectionConverters.asScala(all).toSeq(),
                        (task, outcomes) -> post(news, new TaskEnded(outcomes)),
                        () -> BoxedUnit.UNIT);
        job.onComplete(result -> post(news, new JobEnded(result)), ExecutionContext.global());
        return news;
    }

    private static BoxedUnit post(BlockingQueue<News> news, News item) {
        news.add(item);
        return BoxedUnit.UNIT;
    }

    /** Spark's messages go on with whole stack traces. */
    private static String firstLine(Throwable fault) {
        return Objects.requireNonNullElse(fault.getMessage(), "")
                .lines()
                .findFirst()
                .orElse(fault.toString());
    }
}
