package slewsim.internal.cli.print;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.study.StudyListener;
import slewsim.internal.study.design.Design;
import slewsim.internal.study.design.Study;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;

/** Shows and logs what a study is doing. */
public final class StudyMonitor implements StudyListener {
    private static final String STUDY = Log.ROOT + ".study";
    private static final String SPARK = Log.ROOT + ".spark";

    private final Study study;
    private final Terminal terminal;
    private final Map<RunId, Double> sharesDone = new ConcurrentHashMap<>();
    private final Path folder;
    private @Nullable Progress progress;
    private int ended;
    private int runs;

    public StudyMonitor(Study study, Path folder, Terminal terminal) {
        this.study = study;
        this.folder = folder;
        this.terminal = terminal;
    }

    @Override
    public void repeatsStarted(String otherVersion, int repeats) {
        info("another build of slewsim (" + otherVersion + ") saved runs here; repeating " + repeats
                + " of them, to see that the results are the same");
        follow("repeats", repeats);
    }

    @Override
    public void warn(String message) {
        terminal.warn(message);
    }

    @Override
    public void runsStarted(int saved, int left) {
        Design design = study.design();
        info(folder + ": " + String.join(", ", design.policies()) + " at "
                + Words.count(design.points().size(), "point") + ", "
                + Words.count(design.replications(), "replication") + " each, ranked by "
                + design.metric().key());
        if (saved > 0) {
            String resuming = "resuming " + folder + ": " + Words.count(saved, "run") + " saved, " + left + " to do";
            terminal.err().println(resuming);
            terminal.logger(Log.PRINTED).ifPresent(logger -> logger.info(resuming));
        }
        info("doing " + Words.count(left, "run"));
        follow("runs", left);
    }

    @Override
    public void filesStarted(String task) {
        info(task);
        follow(task, Progress.UNKNOWN);
    }

    @Override
    public void runStarted(RunId run) {
        terminal.logger(STUDY)
                .filter(Logger::isDebugEnabled)
                .ifPresent(logger -> logger.debug("started: {}", study.design().name(run)));
    }

    @Override
    public void runAdvanced(RunId run, double share) {
        sharesDone.put(run, share);
    }

    @Override
    public void clusterReported(String news) {
        terminal.logger(SPARK).ifPresent(logger -> logger.info(news));
    }

    @Override
    public void runEnded(RunOutcome outcome) {
        sharesDone.remove(outcome.id());
        Objects.requireNonNull(progress).step();
        ended++;
        terminal.logger(STUDY).ifPresent(logger -> log(logger, outcome));
    }

    private void follow(String name, int steps) {
        ended = 0;
        runs = steps;
        progress = terminal.begin(name, steps);
        progress.including(() -> sharesDone.values().stream().reduce(0.0, Double::sum));
    }

    private void log(Logger logger, RunOutcome outcome) {
        String run = study.design().name(outcome.id());
        Metric metric = study.design().metric();
        if (outcome.succeeded()) {
            String value = Double.isFinite(outcome.get(metric)) ? Decimal.rounded(outcome.get(metric), 4) : "undefined";
            logger.info("run {} of {}: {}: {} {}", ended, runs, run, metric.key(), value);
        } else {
            long seed = study.cell(outcome.id()).seed();
            logger.warn("run {} of {} failed: {}, seed {}: {}", ended, runs, run, seed, outcome.failure());
        }
    }

    private void info(String message) {
        terminal.logger(STUDY).ifPresent(logger -> logger.info(message));
    }
}
