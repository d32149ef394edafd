package slewsim;

import java.util.List;
import java.util.Map;

/** A run's figures, over the frames after the warm-up: what {@code summary.json} holds. It is immutable. */
public interface RunResult {
    /** How many frames they cover. */
    long frames();

    /** The bits delivered to all users, per second. */
    double meanRateBps();

    /**
     * A figure by its column in {@code runs.csv}, such as {@code jain_index} or {@code latency_p95_s}. It is NaN where
     * it is undefined or does not apply, as latencies are without tasks.
     *
     * @throws IllegalArgumentException if there is no such figure
     */
    double metric(String name);

    /** Every figure that applies to the run, by name. */
    Map<String, Double> metrics();

    /** What to know before trusting the figures. */
    List<String> warnings();
}
