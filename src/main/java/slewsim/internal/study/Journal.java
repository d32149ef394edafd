package slewsim.internal.study;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import slewsim.internal.input.Place;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.limit.Heap;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.study.design.StudyMemory;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;

/**
 * The file of a study's finished runs, a line each, added as they end. A crash or a full disk can damage only the line
 * that is being written, and a damaged line is a run to do again.
 */
final class Journal implements AutoCloseable {
    static final String FILE = "runs.jsonl";

    /** How many lines show how many runs the whole file holds. */
    private static final int SAMPLE_LINES = 10_000;

    private final Path file;

    /** A stream, since interrupting the thread would close a channel, and lose the run in hand. */
    private final OutputStream out;

    private final Outcomes outcomes;

    private Journal(Path file, OutputStream out, Outcomes outcomes) {
        this.file = file;
        this.out = out;
        this.outcomes = outcomes;
    }

    /** The outcomes in a file; of two for one run, the later. */
    static Outcomes read(Path file) {
        Outcomes outcomes = new Outcomes();
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            long count = 0;
            long chars = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Cancellation.check();
                chars += line.length() + 1;
                if (++count == SAMPLE_LINES) {
                    requireRoom(file, (double) Files.size(file) * count / chars);
                }
                OutcomeJson.read(line).ifPresent(outcomes::add);
            }
        } catch (IOException e) {
            throw Place.of(file).unreadable(e);
        }
        return outcomes;
    }

    /** Opens a journal, or starts it. */
    static Journal open(Path file) {
        try {
            boolean begun = Files.exists(file) && Files.size(file) > 0;
            Outcomes saved = begun ? read(file) : new Outcomes();
            if (begun && isCutShort(file)) {
                Files.writeString(file, "\n", StandardOpenOption.APPEND);
            }
            return new Journal(
                    file, Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND), saved);
        } catch (IOException e) {
            throw ResultFolder.unwritable(file, e);
        }
    }

    Outcomes outcomes() {
        return outcomes;
    }

    void add(RunOutcome outcome) {
        try {
            out.write(OutcomeJson.write(outcome).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw ResultFolder.unwritable(file, e);
        }
        outcomes.add(outcome);
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw ResultFolder.unwritable(file, e);
        }
    }

    private static void requireRoom(Path file, double runs) {
        Heap.available().shortfall(runs * StudyMemory.RUN_BYTES).ifPresent(shortfall -> {
            throw Place.of(file).error("the saved runs need " + shortfall);
        });
    }

    private static boolean isCutShort(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Files.size(file) - 1);
            return in.read() != '\n';
        }
    }

    /** The latest outcome of each run, in order. Runs repeat each other's warnings and failures, so each text is kept once. */
    static final class Outcomes {
        private final NavigableMap<RunId, RunOutcome> byRun = new TreeMap<>();
        private final Map<String, String> texts = new HashMap<>();

        void add(RunOutcome outcome) {
            String failure = outcome.failure();
            byRun.put(
                    outcome.id(),
                    new RunOutcome(
                            outcome.id(),
                            outcome.values(),
                            outcome.warnings().stream().map(this::shared).toList(),
                            failure == null ? null : shared(failure)));
        }

        boolean has(RunId run) {
            return byRun.containsKey(run);
        }

        boolean hasSucceeded(RunId run) {
            RunOutcome outcome = byRun.get(run);
            return outcome != null && outcome.succeeded();
        }

        Collection<RunOutcome> all() {
            return Collections.unmodifiableCollection(byRun.values());
        }

        private String shared(String text) {
            return texts.computeIfAbsent(text, first -> first);
        }
    }
}
