package slewsim.internal.results.metrics;

import java.util.List;
import java.util.Map;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.TaskRecord;

/** What became of the tasks that arrived after the warm-up. Each is reported once, so the counts always add up. */
final class TaskTotals {
    private final long[] counts = new long[TaskRecord.Outcome.values().length];
    private final Quantiles latencies = new Quantiles();
    private long arrived;
    private double latencySumS;
    private double backlogBits;

    void arrived() {
        arrived++;
    }

    @SuppressWarnings("EnumOrdinal") // an index that is never stored
    void ended(TaskRecord task) {
        counts[task.outcome().ordinal()]++;
        if (task.outcome() == TaskRecord.Outcome.COMPLETED) {
            latencies.add(task.latencyS());
            latencySumS += task.latencyS();
        }
    }

    void add(FrameRecord frame) {
        backlogBits += frame.backlogBits();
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
        values.put(Metric.BACKLOG, backlogBits / frames);
    }

    @SuppressWarnings("EnumOrdinal") // an index that is never stored
    private double count(TaskRecord.Outcome outcome) {
        return (double) counts[outcome.ordinal()];
    }
}
