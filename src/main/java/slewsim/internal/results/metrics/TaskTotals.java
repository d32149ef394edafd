package slewsim.internal.results.metrics;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.sim.record.UserRecord;

/** What became of the tasks that arrived after the warm-up. Each is reported once, so the counts always add up. */
final class TaskTotals {
    private final Map<TaskRecord.Outcome, Double> counts = new EnumMap<>(TaskRecord.Outcome.class);
    private final Quantiles latencies = new Quantiles();
    private final ServerTotals server = new ServerTotals();
    private final double frameLengthS;

    /** Whether the objective sees neither deadlines nor the server. */
    private final boolean blind;

    private boolean hasMinimums;
    private long arrived;
    private long dueWithinFrame;
    private long missedWithinFrame;

    private double completedBits;
    private double latencySumS;
    private double backlogBits;

    TaskTotals(Scenario scenario) {
        frameLengthS = scenario.frameS();
        blind = !scenario.objective().kind().countsTasks();
    }

    void arrived() {
        arrived++;
    }

    void ended(TaskRecord task) {
        counts.merge(task.outcome(), 1.0, Double::sum);
        server.ended(task);
        if (task.deadlineS() < frameLengthS) {
            dueWithinFrame++;
            missedWithinFrame += task.outcome() == TaskRecord.Outcome.MISSED ? 1 : 0;
        }
        if (task.outcome() == TaskRecord.Outcome.COMPLETED) {
            latencies.add(task.latencyS());
            latencySumS += task.latencyS();
            completedBits += task.bits();
        }
    }

    void add(FrameRecord frame) {
        backlogBits += frame.backlogBits();
        server.add(frame);
        for (UserRecord user : frame.users()) {
            hasMinimums |= user.device().minBits() > 0 && Double.isFinite(user.backlogBits());
        }
    }

    void report(long frames, Map<Metric, Double> values, List<String> warnings) {
        if (arrived == 0) {
            warnings.add(
                    "no task arrives after the warm-up; check the workload, whose model host gets tasks only inside a host simulation");
        }
        double completed = count(TaskRecord.Outcome.COMPLETED);
        double missed = count(TaskRecord.Outcome.MISSED);
        values.put(Metric.TASKS_ARRIVED, (double) arrived);
        values.put(Metric.TASKS_COMPLETED, completed);
        values.put(Metric.TASKS_DROPPED, missed + count(TaskRecord.Outcome.ABANDONED));
        values.put(Metric.TASKS_PENDING, count(TaskRecord.Outcome.PENDING));
        values.put(Metric.DEADLINE_MISSES, missed);
        values.put(Metric.DEADLINE_MISS_SHARE, missed / (completed + missed));
        values.put(Metric.LATENCY_MEAN, latencySumS / completed);
        values.put(Metric.LATENCY_P50, latencies.percentile(50));
        values.put(Metric.LATENCY_P95, latencies.percentile(95));
        values.put(Metric.LATENCY_P99, latencies.percentile(99));
        values.put(Metric.LATENCY_MAX, latencies.percentile(100));
        values.put(Metric.BACKLOG, backlogBits / frames);
        values.put(Metric.IN_TIME_SHARE, completed / (completed + missed + count(TaskRecord.Outcome.ABANDONED)));
        values.put(Metric.GOODPUT, completedBits / (frames * frameLengthS));
        server.report(frames, blind, values, warnings);
        if (hasMinimums && !blind) {
            warnings.add(
                    "objective: deadlines serves tasks by their deadlines, and does not keep device.min_bits for users with tasks;"
                            + " min_bits_missed still counts their frames below it");
        }
        if ((blind ? dueWithinFrame : missedWithinFrame) > 0) {
            warnings.add(Words.count(dueWithinFrame, "task") + " had a deadline shorter than a frame, and "
                    + missedWithinFrame + " of them missed it: a task waits for the next frame's plan"
                    + (blind
                            ? ", and this objective spreads its work over that frame; shorten frame_s, or set objective: deadlines"
                            : "; shorten frame_s"));
        }
    }

    private double count(TaskRecord.Outcome outcome) {
        return counts.getOrDefault(outcome, 0.0);
    }
}
