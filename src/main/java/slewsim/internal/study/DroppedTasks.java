package slewsim.internal.study;

import java.util.Set;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.study.design.Point;
import slewsim.internal.study.run.RunOutcome;

/** A policy can lower its latency, its queues, the server's load or the devices' energy by letting tasks go. */
public final class DroppedTasks {
    private static final Set<Metric> FLATTERED = Set.of(
            Metric.LATENCY_MEAN,
            Metric.LATENCY_P50,
            Metric.LATENCY_P95,
            Metric.LATENCY_P99,
            Metric.LATENCY_MAX,
            Metric.BACKLOG,
            Metric.TASKS_PENDING,
            Metric.SERVER_BACKLOG,
            Metric.SERVER_UTILISATION,
            Metric.DEVICE_ENERGY,
            Metric.BITS_PER_JOULE);

    /** These count the tasks that miss a deadline, but not those that leave with their users. */
    private static final Set<Metric> OF_MISSES = Set.of(Metric.DEADLINE_MISSES, Metric.DEADLINE_MISS_SHARE);

    private DroppedTasks() {}

    /** Whether dropping tasks can improve the ranking measure, and some were dropped so. */
    public static boolean bias(Comparison comparison) {
        Metric metric = comparison.metric();
        return comparison.runs().stream()
                .anyMatch(run -> OF_MISSES.contains(metric)
                        ? run.get(Metric.TASKS_DROPPED) > run.get(Metric.DEADLINE_MISSES)
                        : FLATTERED.contains(metric) && share(run) > 0);
    }

    /** The share of its tasks that a policy dropped at a point, over all replications; NaN without tasks. */
    public static double share(Comparison comparison, Point point, String policy) {
        return comparison.mean(point, policy, Metric.TASKS_DROPPED).mean()
                / comparison.mean(point, policy, Metric.TASKS_ARRIVED).mean();
    }

    static double share(RunOutcome run) {
        return run.get(Metric.TASKS_DROPPED) / run.get(Metric.TASKS_ARRIVED);
    }
}
