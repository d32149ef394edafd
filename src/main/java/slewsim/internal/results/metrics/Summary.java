package slewsim.internal.results.metrics;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import slewsim.RunResult;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Spelling;
import slewsim.internal.results.store.Json;
import slewsim.internal.results.store.Version;

/**
 * A run's figures, over the frames after the warm-up.
 *
 * @param frames how many frames they cover
 * @param values the metrics that apply to the run, in {@link Metric}'s order; NaN where one is undefined, as Jain's
 *     index is without users
 * @param warnings what the user should know before trusting them
 */
public record Summary(long frames, long warmupFrames, Map<Metric, Double> values, List<String> warnings)
        implements RunResult {
    private static final String TASKS = "tasks";

    public Summary {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
        warnings = List.copyOf(warnings);
    }

    /** Reads a {@code summary.json} back. Fields that this slewsim does not know are passed over. */
    public static Summary read(Path file) {
        Section root = Json.read(file);
        Section tasks = root.section(TASKS);
        Map<Metric, Double> values = new EnumMap<>(Metric.class);
        for (Metric metric : Metric.values()) {
            (metric.ofTasks() ? tasks : root)
                    .optional(field(metric))
                    .ifPresent(value ->
                            values.put(metric, value.node().isNull() ? Double.NaN : value.number(Range.FINITE)));
        }
        return new Summary(
                root.required("frames").integer(0, Long.MAX_VALUE),
                root.required("warmup_frames").integer(0, Long.MAX_VALUE),
                values,
                root.required("warnings").texts());
    }

    /** A metric's value; NaN if it is undefined or does not apply. */
    public double get(Metric metric) {
        return values.getOrDefault(metric, Double.NaN);
    }

    @Override
    public double meanRateBps() {
        return get(Metric.MEAN_RATE);
    }

    @Override
    public double metric(String name) {
        List<String> names = Arrays.stream(Metric.values()).map(Metric::key).toList();
        if (!names.contains(name)) {
            throw new IllegalArgumentException(
                    "unknown metric " + Spelling.quote(name) + "; " + Spelling.advice(name, names));
        }
        return metrics().getOrDefault(name, Double.NaN);
    }

    @Override
    public Map<String, Double> metrics() {
        Map<String, Double> named = new LinkedHashMap<>();
        values.forEach((metric, value) -> named.put(metric.key(), value));
        return Collections.unmodifiableMap(named);
    }

    public boolean hasTasks() {
        return values.containsKey(Metric.TASKS_ARRIVED);
    }

    public Summary withWarning(String warning) {
        return new Summary(
                frames,
                warmupFrames,
                values,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }

    /** The text of {@code summary.json}. */
    public String toJson(String policy) {
        return Json.versioned()
                .with("slewsim", Version.current())
                .with("policy", policy)
                .with("frames", frames)
                .with("warmup_frames", warmupFrames)
                .with(values(false))
                .withIf(hasTasks(), TASKS, values(true))
                .with("warnings", warnings)
                .document();
    }

    private Json values(boolean ofTasks) {
        Json json = new Json();
        values.forEach((metric, value) -> json.withIf(metric.ofTasks() == ofTasks, field(metric), value));
        return json;
    }

    /** Inside the object of tasks, a name does not repeat the word. */
    private static String field(Metric metric) {
        return metric.key().replace(TASKS + "_", "");
    }
}
