package slewsim.internal.study.run;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import slewsim.internal.results.metrics.Metric;

/**
 * How a run ended.
 *
 * @param values the metrics that apply to it; NaN where one is undefined
 * @param failure why it failed; null if it did not
 */
public record RunOutcome(
        RunId id,
        Map<Metric, Double> values,
        List<String> warnings,
        @Nullable String failure) implements Serializable {
    public RunOutcome {
        values = values instanceof MetricValues ? values : new MetricValues(values);
        // Runs repeat each other's texts, and a study may hold a million.
        warnings = warnings.stream().map(String::intern).toList();
        failure = failure == null ? null : failure.intern();
    }

    public static RunOutcome failed(RunId id, String cause) {
        return new RunOutcome(id, Map.of(), List.of(), cause);
    }

    public boolean succeeded() {
        return failure == null;
    }

    /** The outcome without any other metrics than these. */
    public RunOutcome retaining(Predicate<Metric> wanted) {
        Map<Metric, Double> kept = new HashMap<>(values);
        kept.keySet().removeIf(wanted.negate());
        return new RunOutcome(id, kept, warnings, failure);
    }

    /** A metric's value; NaN if it is undefined, does not apply, or the run failed. */
    public double get(Metric metric) {
        return values.getOrDefault(metric, Double.NaN);
    }
}
