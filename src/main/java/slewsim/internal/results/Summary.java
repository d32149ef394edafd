package slewsim.internal.results;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A run's figures, over the frames after the warm-up.
 *
 * @param frames how many frames they cover
 * @param values the metrics that apply to the run, in {@link Metric}'s order; NaN where one is undefined, as Jain's
 *     index is without users
 * @param warnings what the user should know before trusting them
 */
public record Summary(long frames, long warmupFrames, Map<Metric, Double> values, List<String> warnings) {
    public Summary {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
        warnings = List.copyOf(warnings);
    }

    /** A metric's value; NaN if it is undefined or does not apply. */
    public double get(Metric metric) {
        return values.getOrDefault(metric, Double.NaN);
    }

    /** The text of {@code summary.json}. */
    public String toJson(String policy) {
        return Json.document(json -> {
            json.writeNumberField("format", ResultFolder.FORMAT);
            json.writeStringField("slewsim", Version.current());
            json.writeStringField("policy", policy);
            json.writeNumberField("frames", frames);
            json.writeNumberField("warmup_frames", warmupFrames);
            for (Map.Entry<Metric, Double> value : values.entrySet()) {
                Json.number(json, value.getKey().key(), value.getValue());
            }
            json.writeArrayFieldStart("warnings");
            for (String warning : warnings) {
                json.writeString(warning);
            }
            json.writeEndArray();
        });
    }
}
