package slewsim.internal.study;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import slewsim.internal.input.Place;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.limit.Heap;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.store.Disk;
import slewsim.internal.results.store.Json;
import slewsim.internal.study.design.StudyMemory;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;

/**
 * The file of a study's finished runs, a line of JSON each, added as they end. Numbers read back exactly. A crash or a full
 * disk can damage only the line that is being written, and a damaged line is a run to do again.
 */
final class Journal implements AutoCloseable {
    static final String FILE = "runs.jsonl";

    /** How many lines show how many runs the whole file holds. */
    private static final int SAMPLE_LINES = 10_000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();
    private static final Map<String, Metric> METRICS =
            Arrays.stream(Metric.values()).collect(Collectors.toUnmodifiableMap(Metric::key, metric -> metric));

    private final Path file;

    /** No channel, since interrupting the thread would close that, and lose the run in hand. */
    private final RandomAccessFile out;

    /** Opens a journal, or starts it. A last line that was cut short is ended. */
    Journal(Path file) {
        this.file = file;
        out = Disk.writing(file, () -> {
            RandomAccessFile opened = new RandomAccessFile(file.toFile(), "rw");
            opened.seek(Math.max(0, opened.length() - 1));
            if (opened.length() > 0 && opened.read() != '\n') {
                opened.write('\n');
            }
            return opened;
        });
    }

    void add(RunOutcome outcome) {
        Disk.write(file, open -> out.write(line(outcome).getBytes(StandardCharsets.UTF_8)));
    }

    @Override
    public void close() {
        Disk.write(file, open -> out.close());
    }

    /** With its line break. */
    static String line(RunOutcome outcome) {
        RunId id = outcome.id();
        Json json =
                new Json().with("point", id.point()).with("policy", id.policy()).with("replication", id.replication());
        outcome.values().forEach((metric, value) -> json.with(metric.key(), value));
        return json.with("warnings", outcome.warnings())
                        .with("failure", outcome.failure())
                        .line() + "\n";
    }

    /** The outcomes in a folder's journal, in order; of two for one run, the later. */
    static Map<RunId, RunOutcome> read(Path folder) {
        Path file = folder.resolve(FILE);
        Map<RunId, RunOutcome> outcomes = new TreeMap<>();
        try (var lines =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            long count = 0;
            long chars = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Cancellation.check();
                chars += line.length() + 1;
                if (++count == SAMPLE_LINES) {
                    double bytes = StudyMemory.RUN_BYTES * Files.size(file) * count / chars;
                    Heap.available().shortfall(bytes).ifPresent(shortfall -> {
                        throw Place.of(file).error("the saved runs need " + shortfall);
                    });
                }
                parse(line).ifPresent(outcome -> outcomes.put(outcome.id(), outcome));
            }
        } catch (IOException e) {
            throw Place.of(file).unreadable(e);
        }
        return outcomes;
    }

    /** Empty if the line is damaged. */
    private static Optional<RunOutcome> parse(String line) {
        int point = -1;
        int policy = -1;
        int replication = -1;
        Map<Metric, Double> values = new EnumMap<>(Metric.class);
        List<String> warnings = new ArrayList<>();
        String failure = null;
        try (JsonParser json = FACTORY.createParser(line)) {
            json.nextToken();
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
        } catch (IOException damaged) {
            return Optional.empty();
        }
        return point < 0 || policy < 0 || replication < 0
                ? Optional.empty()
                : Optional.of(new RunOutcome(new RunId(point, policy, replication), values, warnings, failure));
    }
}
