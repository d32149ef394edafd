package slewsim.internal.study;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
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
import java.util.stream.Stream;
import slewsim.internal.input.Place;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;

/**
 * The file of a study's finished runs, a line each, added as they end. A crash or a full disk can damage only the line
 * that is being written, and a damaged line is a run to do again.
 */
final class Journal implements AutoCloseable {
    static final String FILE = "runs.jsonl";

    private final Path file;
    private final FileChannel channel;
    private final NavigableMap<RunId, RunOutcome> outcomes = new TreeMap<>();

    private Journal(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** The outcomes in a file; of two for one run, the later. */
    static Map<RunId, RunOutcome> read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return parse(in);
        } catch (IOException e) {
            throw Place.of(file).unreadable(e);
        }
    }

    /** Opens a journal, or starts it. */
    static Journal open(Path file) {
        try {
            Journal journal = new Journal(
                    file,
                    FileChannel.open(
                            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE));
            try {
                journal.load();
                return journal;
            } catch (IOException | RuntimeException e) {
                journal.close();
                throw e;
            }
        } catch (IOException e) {
            throw ResultFolder.unwritable(file, e);
        }
    }

    boolean has(RunId run) {
        return outcomes.containsKey(run);
    }

    boolean hasSucceeded(RunId run) {
        RunOutcome outcome = outcomes.get(run);
        return outcome != null && outcome.succeeded();
    }

    Collection<RunOutcome> outcomes() {
        return Collections.unmodifiableCollection(outcomes.values());
    }

    void add(RunOutcome outcome) {
        append(OutcomeJson.write(outcome));
        outcomes.put(outcome.id(), outcome);
    }

    /** The file's lines with each run once and in order: the same however the runs were shared out or interrupted. */
    Stream<String> sorted() {
        return outcomes.values().stream().map(OutcomeJson::write);
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw ResultFolder.unwritable(file, e);
        }
    }

    private void load() throws IOException {
        outcomes.putAll(parse(Channels.newInputStream(channel)));
        ByteBuffer last = ByteBuffer.allocate(1);
        if (channel.size() > 0 && channel.read(last, channel.size() - 1) == 1 && last.get(0) != '\n') {
            append("\n"); // Ends a line that was cut short.
        }
    }

    private void append(String text) {
        ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        } catch (IOException e) {
            throw ResultFolder.unwritable(file, e);
        }
    }

    private static Map<RunId, RunOutcome> parse(InputStream in) throws IOException {
        Map<RunId, RunOutcome> outcomes = new HashMap<>();
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            OutcomeJson.read(line).ifPresent(outcome -> outcomes.put(outcome.id(), outcome));
        }
        return outcomes;
    }
}
