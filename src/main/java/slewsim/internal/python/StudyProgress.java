package slewsim.internal.python;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import slewsim.internal.study.StudyRecording;
import slewsim.internal.study.run.ExecutionListener;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;

/** Tells a job how far its study is. Runs under way count in part, so that a few long ones show progress too. */
final class StudyProgress implements StudyRecording.Watcher, ExecutionListener {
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
