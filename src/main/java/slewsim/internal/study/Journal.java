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
import java.util.Map;
import java.util.TreeMap;
import slewsim.internal.input.Place;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.limit.Heap;
import slewsim.internal.results.store.Disk;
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

    /** Opens a journal, or starts it. */
    Journal(Path file) {
        this.file = file;
        out = Disk.writing(file, () -> {
            boolean cutShort = isCutShort(file);
            OutputStream opened = Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            if (cutShort) {
                opened.write('\n');
            }
            return opened;
        });
    }

    /** The outcomes in a folder's journal, in order; of two for one run, the later. */
    static Map<RunId, RunOutcome> read(Path folder) {
        Path file = folder.resolve(FILE);
        Map<RunId, RunOutcome> outcomes = new TreeMap<>();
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
                OutcomeJson.read(line).ifPresent(outcome -> outcomes.put(outcome.id(), outcome));
            }
        } catch (IOException e) {
            throw Place.of(file).unreadable(e);
        }
        return outcomes;
    }

    void add(RunOutcome outcome) {
        Disk.write(file, open -> out.write(OutcomeJson.write(outcome).getBytes(StandardCharsets.UTF_8)));
    }

    @Override
    public void close() {
        Disk.write(file, open -> out.close());
    }

    private static void requireRoom(Path file, double runs) {
        Heap.available().shortfall(runs * StudyMemory.RUN_BYTES).ifPresent(shortfall -> {
            throw Place.of(file).error("the saved runs need " + shortfall);
        });
    }

    private static boolean isCutShort(Path file) throws IOException {
        if (!Files.exists(file) || Files.size(file) == 0) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Files.size(file) - 1);
            return in.read() != '\n';
        }
    }
}
