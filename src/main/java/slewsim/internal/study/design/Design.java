package slewsim.internal.study.design;

import java.util.ArrayList;
import java.util.List;
import slewsim.internal.input.Value;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.study.run.RunId;

/**
 * The shape of a study: every policy runs at every point, once in each replication.
 *
 * @param policies their labels
 * @param ranked those that can win; the others have motors that nobody has
 * @param baseline the policy that the others are measured against
 * @param metric what they are ranked by
 */
public record Design(
        List<Factor> factors,
        List<String> policies,
        List<String> ranked,
        int replications,
        String baseline,
        Metric metric) {
    /** The most runs in one study. */
    public static final int MAX_RUNS = 1_000_000;

    public Design {
        factors = List.copyOf(factors);
        policies = List.copyOf(policies);
        ranked = List.copyOf(ranked);
    }

    /** The same study, ranked by another measure. */
    public Design by(Metric other) {
        return new Design(factors, policies, ranked, replications, baseline, other);
    }

    public List<Point> points() {
        return Point.all(factors);
    }

    /** Every run, a replication at a time: so early runs are a fair sample of the cost of the rest. */
    public List<RunId> runs() {
        int points = points().size();
        List<RunId> runs = new ArrayList<>();
        for (int replication = 0; replication < replications; replication++) {
            for (int point = 0; point < points; point++) {
                for (int policy = 0; policy < policies.size(); policy++) {
                    runs.add(new RunId(point, policy, replication));
                }
            }
        }
        return runs;
    }

    public Point point(RunId run) {
        return new Point(factors, run.point());
    }

    public String policy(RunId run) {
        return policies.get(run.policy());
    }

    /** A run's policy and point, such as "saho at frame_s=2". */
    public String describe(RunId run) {
        return policy(run) + (factors.isEmpty() ? "" : " at " + point(run).describe());
    }

    /** As {@link #describe}, with its replication. */
    public String name(RunId run) {
        return describe(run) + ", replication " + run.replication();
    }

    /** The metric that {@code name} names. */
    public static Metric metric(Value name) {
        return name.choice(List.of(Metric.values()), Metric::key);
    }
}
