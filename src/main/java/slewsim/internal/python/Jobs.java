package slewsim.internal.python;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Place;
import slewsim.internal.limit.Heap;
import slewsim.internal.report.replay.ReplayRecorder;
import slewsim.internal.report.replay.ReplayRecorder.Window;
import slewsim.internal.results.RunRecording;
import slewsim.internal.results.metrics.RunStatistics;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.scenario.RunMemory;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioStation;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.ssj.SsjEngine;
import slewsim.internal.study.Comparison;
import slewsim.internal.study.StudyFolder;
import slewsim.internal.study.StudyListener;
import slewsim.internal.study.design.Study;
import slewsim.internal.study.design.StudyReader;
import slewsim.internal.study.run.RunExecutor;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;
import slewsim.internal.study.run.Runner;
import slewsim.internal.study.run.Workers;

/** Starts the simulations that Python waits for. A run and a study write the files that the command line does. */
public final class Jobs {
    /**
     * How a policy did in an environment's episode.
     *
     * @param summary the text of {@code summary.json}
     */
    public record Score(double totalReward, String summary) {}

    private Jobs() {}

    /** Runs a scenario into a folder. It counts frames, and its result is the folder. */
    public static Job<Path> run(Request request, @Nullable String policy, String out, boolean force, boolean detail) {
        return new Job<>(job -> {
            Scenario scenario = request.scenario(policy);
            new RunMemory(scenario).requireRoom(Heap.available());
            List<Path> inputs =
                    Stream.concat(request.file(), scenario.files().stream()).toList();
            try (ResultFolder folder = ResultFolder.claim(Path.of(out), force, inputs, job::warn)) {
                new RunRecording(scenario, folder)
                        .record(into -> new ReplayRecorder(into, scenario, Window.WHOLE))
                        .record(detail, /* tasks= */ false)
                        .tell(counting(job, scenario))
                        .run(new SsjEngine());
                return folder.path();
            }
        });
    }

    /**
     * Runs a study into a folder. It counts runs, and its result describes each that failed.
     *
     * @param resumable whether a change to any of its policies would show
     */
    public static Job<List<String>> compare(
            Request request, String out, boolean force, boolean resumable, int threads) {
        return new Job<>(job -> {
            Path path = Path.of(out);
            StudyFolder fresh =
                    new StudyFolder(path, request.study(), request.codeFiles(), new StudyReader(request.reader()));
            if (!force && !resumable && (Comparison.isIn(path) || Comparison.isIn(ResultFolder.replacementIn(path)))) {
                throw Place.of(path)
                        .error(
                                "cannot resume a study with a Python policy that has no version, since it may have changed;"
                                        + " name another folder, or start again with force=True. A study can resume if you begin"
                                        + " it with slewsim.Policy(function, version=\"1\")");
            }
            StudyFolder folder = force ? fresh : fresh.asBegun(job::warn);
            Study study = folder.study();
            StudyProgress progress = new StudyProgress(job);
            Workers workers = study.memory().fitting(new Workers(threads), Heap.available(), job::warn);
            RunExecutor executor = new Runner(request.reader()).on(workers, progress);
            return folder.run(force, request.file().toList(), executor, progress).comparison().failures().stream()
                    .map(run -> study.design().name(run.id()) + ": " + run.failure())
                    .toList();
        });
    }

    /** Lets a policy play an environment's episode in the agent's place. It counts frames. */
    public static Job<Score> score(Request request, @Nullable String station, String policy, int replication) {
        return new Job<>(job -> {
            Scenario scenario = request.scenarioAt(station, policy);
            ScenarioStation own = scenario.station(station);
            RunStatistics statistics = new RunStatistics(scenario);
            Reward reward = new Reward(scenario, own.id());
            scenario.simulation(replication).run(new SsjEngine(), List.of(statistics, reward, counting(job, scenario)));
            Summary summary = statistics.summary(scenario.warningsWithStationPolicy());
            return new Score(
                    reward.take(), summary.toJson(own.policy().provider().name()));
        });
    }

    private static Listener counting(Job<?> job, Scenario scenario) {
        return Listener.ofFrames(
                frame -> job.follow(() -> frame.frame() + 1, scenario.timing().frames()));
    }

    /** Tells a job how far its study is. Runs under way count in part, so that a few long ones show progress too. */
    private static final class StudyProgress implements StudyListener {
        private final Job<?> job;
        private final Map<RunId, Double> underWay = new ConcurrentHashMap<>();
        private final AtomicInteger ended = new AtomicInteger();

        StudyProgress(Job<?> job) {
            this.job = job;
        }

        @Override
        public void warn(String message) {
            job.warn(message);
        }

        @Override
        public void runsStarted(int saved, int left) {
            ended.set(saved);
            job.follow(() -> ended.get() + underWay.values().stream().reduce(0.0, Double::sum), (long) saved + left);
        }

        @Override
        public void runAdvanced(RunId run, double share) {
            underWay.put(run, share);
        }

        @Override
        public void runEnded(RunOutcome outcome) {
            underWay.remove(outcome.id());
            ended.incrementAndGet();
        }
    }
}
