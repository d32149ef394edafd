package slewsim.internal.cli.print;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.logging.log4j.Logger;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.study.StudyRecording;
import slewsim.internal.study.design.Design;
import slewsim.internal.study.design.Study;
import slewsim.internal.study.run.RunExecutor.ExecutionListener;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;

/** Shows and logs what a study is doing. */
public final class StudyMonitor implements StudyRecording.Watcher, ExecutionListener {
    private static final String STUDY = Log.ROOT + ".study";
    private static final String SPARK = Log.ROOT + ".spark";

    private final Study study;
    private final Terminal terminal;
    private final Map<RunId, Double> sharesDone = new ConcurrentHashMap<>();
    private String folder = "";
    private int ended;

    public StudyMonitor(Study study, Terminal terminal) {
        this.study = study;
        this.terminal = terminal;
    }

    /** Names the folder that the study has claimed. */
    public StudyMonitor into(Path claimed) {
        folder = claimed.toString();
        Design design = study.design();
        info(
                "{}: {} at {}, {} each, ranked by {}",
                folder,
                String.join(", ", design.policies()),
                Words.count(design.points().size(), "point"),
                Words.count(design.replications(), "replication"),
                design.metric().key());
        return this;
    }

    @Override
    public void watchRepeats(String otherVersion, int runs, Consumer<Consumer<RunOutcome>> work) {
        info(
                "another build of slewsim ({}) saved runs here; repeating {} of them, to see that the results are the same",
                otherVersion,
                runs);
        follow("repeats", runs, work);
    }

    @Override
    public void startsAgain(String why) {
        terminal.warn(why);
    }

    @Override
    public void watch(int saved, int left, Consumer<Consumer<RunOutcome>> work) {
        if (saved > 0) {
            String resuming = "resuming " + folder + ": " + Words.count(saved, "run") + " saved, " + left + " to do";
            terminal.err().println(resuming);
            terminal.logger(Log.PRINTED).ifPresent(logger -> logger.info(resuming));
        }
        info("doing {}", Words.count(left, "run"));
        follow("runs", left, work);
    }

    @Override
    public <T> T watchFiles(String task, Supplier<T> work) {
        info(task);
        return terminal.during(task, progress -> work.get());
    }

    @Override
    public void runStarted(RunId run) {
        terminal.logger(STUDY)
                .filter(Logger::isDebugEnabled)
                .ifPresent(logger -> logger.debug("started: {}", describe(run)));
    }

    @Override
    public void runAdvanced(RunId run, double share) {
        sharesDone.put(run, share);
    }

    @Override
    public void clusterReported(String news) {
        terminal.logger(SPARK).ifPresent(logger -> logger.info(news));
    }

    private void follow(String name, int runs, Consumer<Consumer<RunOutcome>> work) {
        ended = 0;
        try (Progress progress = terminal.progress(name, runs)) {
            progress.including(() ->
                    sharesDone.values().stream().mapToDouble(share -> share).sum());
            work.accept(outcome -> {
                sharesDone.remove(outcome.id());
                progress.step();
                ended++;
                terminal.logger(STUDY).ifPresent(logger -> log(logger, outcome, runs));
            });
        }
    }

    private void log(Logger logger, RunOutcome outcome, int runs) {
        String run = describe(outcome.id());
        if (outcome.succeeded()) {
            Metric metric = study.design().metric();
            double value = outcome.get(metric);
            logger.info(
                    "run {} of {}: {}: {} {}",
                    ended,
                    runs,
                    run,
                    metric.key(),
                    Double.isFinite(value) ? Decimal.rounded(value, 4) : "undefined");
        } else {
            logger.warn(
                    "run {} of {} failed: {}, seed {}: {}",
                    ended,
                    runs,
                    run,
                    study.cell(outcome.id()).seed(),
                    outcome.failure());
        }
    }

    private String describe(RunId run) {
        return study.design().describe(run) + ", replication " + run.replication();
    }

    private void info(String message, Object... values) {
        terminal.logger(STUDY).ifPresent(logger -> logger.info(message, values));
    }
}
