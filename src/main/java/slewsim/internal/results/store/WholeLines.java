package slewsim.internal.results.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import slewsim.internal.limit.Cancellation;

/**
 * A new text file that only ever holds whole lines. Lines are written in batches, and a batch that fails is cut off
 * again, so neither an interrupt nor a full disk leaves half a row.
 */
final class WholeLines implements AutoCloseable {
    private static final int BATCH_CHARS = 1 << 16;

    private final Path file;
    /** A stream, since interrupting the thread would close a channel, and lose the last batch. */
    private final OutputStream out;

    private final StringBuilder batch = new StringBuilder();
    private long wholeBytes;

    /** Creates the file, or empties it. */
    WholeLines(Path file) {
        this.file = file;
        out = Disk.writing(file, () -> Files.newOutputStream(file));
    }

    /** Adds text that ends with a line break. */
    void add(String lines) {
        batch.append(lines);
        if (batch.length() >= BATCH_CHARS) {
            Disk.write(file, written -> flush());
            Cancellation.check();
        }
    }

    @Override
    public void close() {
        Disk.write(file, written -> {
            try (out) {
                flush();
            }
        });
    }

    private void flush() throws IOException {
        byte[] bytes = batch.toString().getBytes(StandardCharsets.UTF_8);
        batch.setLength(0);
        try {
            out.write(bytes);
            wholeBytes += bytes.length;
        } catch (IOException e) {
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                channel.truncate(wholeBytes);
            } catch (IOException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw e;
        }
    }
}
