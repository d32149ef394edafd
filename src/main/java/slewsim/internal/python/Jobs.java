package slewsim.internal.python;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import slewsim.internal.cli.option.OutputOptions;
import slewsim.internal.input.Place;
import slewsim.internal.limit.Heap;
import slewsim.internal.report.replay.ReplayRecorder;
import slewsim.internal.report.replay.ReplayRecorder.Window;
import slewsim.internal.report.replay.SavedReplay;
import slewsim.internal.results.RunRecording;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.results.tables.DetailTables;
import slewsim.internal.results.tables.TaskRows;
import slewsim.internal.scenario.RunMemory;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.ssj.SsjEngine;
import slewsim.internal.study.Comparison;
import slewsim.internal.study.StudyFolders;
import slewsim.internal.study.StudyRecording;
import slewsim.internal.study.design.Study;
import slewsim.internal.study.design.StudyReader;
import slewsim.internal.study.run.RunExecutor;
import slewsim.internal.study.run.RunExecutor.ExecutionListener;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;
import slewsim.internal.study.run.Runner;
import slewsim.internal.study.run.Workers;

/** Starts the simulations that Python waits for. A run and a study write the files that the command line does. */
public final class Jobs {
    /** What to do with a folder that holds results. */
    public enum Existing {
        REFUSE,
        RESUME,
        REPLACE
    }

    /**
     * How a policy did in an environment's episode.
     *
     * @param summary the text of {@code summary.json}
     */
    public record Score(double totalReward, String summary) {}

    private Jobs() {}

    /** Runs a scenario into a folder. It counts frames, and its result is the folder. */
    public static Job<Path> run(
            Request request, @Nullable String policy, String out, Existing existing, boolean detail) {
        return Job.start(job -> {
            Scenario scenario = request.scenario(policy);
            new RunMemory(scenario).requireRoom(Heap.available());
            try (ResultFolder folder = claim(Path.of(out), existing, request, scenario.files(), job)) {
                folder.reserve(Stream.of(SavedReplay.FILE));
                RunRecording recording = new RunRecording(scenario, folder)
                        .record(into -> new ReplayRecorder(into, scenario, Window.WHOLE))
                        .tell(progress(scenario, job));
                if (detail) {
                    recording.record(DetailTables::new);
                }
                if (detail && scenario.population().hasTasks()) {
                    recording.record(TaskRows::new);
                }
                recording.run(new SsjEngine());
                return folder.path();
            }
        });
    }

    /** Runs a study into a folder. It counts runs, and its result describes each that failed. */
    public static Job<String[]> compare(Request request, String out, Existing existing, int threads) {
        return Job.start(job -> {
            StudyFolders asked =
                    new StudyFolders(request.study(), request.codeFiles(), new StudyReader(request.reader()));
            StudyFolders folders = existing == Existing.RESUME ? asked.asBegunIn(Path.of(out), job::warn) : asked;
            Study study = folders.study();
            StudyProgress progress = new StudyProgress(job);
            RunExecutor executor = new Runner(request.reader())
                    .on(study.memory().fitting(new Workers(threads), Heap.available(), job::warn), progress);
            try (ResultFolder folder = claim(Path.of(out), existing, request, study, folders, job)) {
                Comparison comparison = folders.recording(folder, executor).run(progress);
                return comparison.failures().stream()
                        .map(run -> study.design().describe(run.id()) + ", replication "
                                + run.id().replication() + ": " + run.failure())
                        .toArray(String[]::new);
            }
        });
    }

    /** Lets a policy play an environment's episode in the agent's place. It counts frames. */
    public static Job<Score> score(Request request, @Nullable String station, String policy, int replication) {
        return Job.start(job -> {
            Scenario scenario = request.scenarioAt(station, policy);
            Episode episode = new Episode(scenario, station, replication);
            episode.followPolicy(
                    frame -> job.reached(frame + 1, scenario.timing().frames()));
            return new Score(episode.takeReward(), episode.summary());
        });
    }

    private static Listener progress(Scenario scenario, Job<?> job) {
        return Listener.ofFrames(
                frame -> job.reached(frame.frame() + 1, scenario.timing().frames()));
    }

    private static ResultFolder claim(
            Path path, Existing existing, Request request, Study study, StudyFolders folders, Job<?> job) {
        if (existing == Existing.RESUME) {
            return folders.resume(path, job::warn).orElseGet(() -> ResultFolder.empty(path));
        }
        if (existing == Existing.REFUSE && Comparison.isIn(path)) {
            throw Place.of(path)
                    .error("cannot resume a study with a Python policy that has no version, since it may have changed;"
                            + " name another folder, or start again with force=True. A study can resume if you begin"
                            + " it with slewsim.Policy(function, version=\"1\")");
        }
        return claim(path, existing, request, study.dataFiles(), job);
    }

    private static ResultFolder claim(Path path, Existing existing, Request request, List<Path> dataFiles, Job<?> job) {
        if (existing != Existing.REPLACE) {
            return ResultFolder.empty(path);
        }
        Stream.concat(request.file(), dataFiles.stream()).forEach(input -> OutputOptions.refuseToReplace(input, path));
        return ResultFolder.replacing(path, job::warn);
    }

    /** Tells a job how far its study is. Runs under way count in part, so that a few long ones show progress too. */
    private static final class StudyProgress implements StudyRecording.Watcher, ExecutionListener {
        private final Job<?> job;
        private final Map<RunId, Double> underWay = new ConcurrentHashMap<>();

        StudyProgress(Job<?> job) {
            this.job = job;
        }

        @Override
        public void watch(int saved, int left, Consumer<Consumer<RunOutcome>> work) {
            AtomicInteger ended = new AtomicInteger(saved);
            underWay.clear();
            job.follow(() -> ended.get() + underWay.values().stream().reduce(0.0, Double::sum), (long) saved + left);
            work.accept(outcome -> {
                underWay.remove(outcome.id());
                ended.incrementAndGet();
            });
        }

        @Override
        public void startsAgain(String why) {
            job.warn(why);
        }

        @Override
        public void runAdvanced(RunId run, double share) {
            underWay.put(run, share);
        }
    }
}
