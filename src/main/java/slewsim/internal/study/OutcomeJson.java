package slewsim.internal.study;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.store.Json;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;

/** A run's outcome as one line of JSON. Numbers read back exactly. */
final class OutcomeJson {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();
    private static final Map<String, Metric> METRICS =
            Arrays.stream(Metric.values()).collect(Collectors.toUnmodifiableMap(Metric::key, metric -> metric));

    private OutcomeJson() {}

    /** With its line break. */
    static String write(RunOutcome outcome) {
        RunId id = outcome.id();
        Json json =
                new Json().with("point", id.point()).with("policy", id.policy()).with("replication", id.replication());
        outcome.values().forEach((metric, value) -> json.with(metric.key(), value));
        return json.with("warnings", outcome.warnings())
                        .with("failure", outcome.failure())
                        .line() + "\n";
    }

    /** Empty if the line is damaged, as the last one may be after a crash. */
    static Optional<RunOutcome> read(String line) {
        try (JsonParser json = FACTORY.createParser(line)) {
            return json.nextToken() == JsonToken.START_OBJECT ? fields(json) : Optional.empty();
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    private static Optional<RunOutcome> fields(JsonParser json) throws IOException {
        int point = -1;
        int policy = -1;
        int replication = -1;
        Map<Metric, Double> values = new EnumMap<>(Metric.class);
        List<String> warnings = new ArrayList<>();
        String failure = null;
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            boolean absent = json.nextToken() == JsonToken.VALUE_NULL;
            switch (name) {
                case "point" -> point = json.getIntValue();
                case "policy" -> policy = json.getIntValue();
                case "replication" -> replication = json.getIntValue();
                case "failure" -> failure = json.getValueAsString();
                case "warnings" -> {
                    while (json.nextToken() == JsonToken.VALUE_STRING) {
                        warnings.add(json.getText());
                    }
                }
                default -> {
                    Metric metric = METRICS.get(name);
                    if (metric != null) {
                        values.put(metric, absent ? Double.NaN : json.getDoubleValue());
                    }
                    json.skipChildren();
                }
            }
        }
        return point < 0 || policy < 0 || replication < 0
                ? Optional.empty()
                : Optional.of(new RunOutcome(new RunId(point, policy, replication), values, warnings, failure));
    }
}
