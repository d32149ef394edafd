package slewsim.internal.results.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A new text file that only ever holds whole lines. Lines are written in batches, and a batch that fails is cut off
 * again, so neither an interrupt nor a full disk leaves half a row.
 */
public final class WholeLines implements AutoCloseable {
    private static final int BATCH_CHARS = 1 << 16;

    private final Path file;
    private final FileChannel channel;
    private final StringBuilder batch = new StringBuilder();
    private long wholeBytes;

    /** Creates the file, or empties it. */
    public WholeLines(Path file) {
        this.file = file;
        try {
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
        } catch (IOException e) {
            throw ResultFolder.unwritable(file, e);
        }
    }

    /** Adds text that ends with a line break. */
    public void add(CharSequence lines) {
        batch.append(lines);
        if (batch.length() >= BATCH_CHARS) {
            flush();
        }
    }

    @Override
    public void close() {
        try (channel) {
            flush();
        } catch (IOException e) {
            throw ResultFolder.unwritable(file, e);
        }
    }

    private void flush() {
        ByteBuffer bytes = ByteBuffer.wrap(batch.toString().getBytes(StandardCharsets.UTF_8));
        batch.setLength(0);
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            wholeBytes += bytes.limit();
        } catch (IOException e) {
            try {
                channel.truncate(wholeBytes);
            } catch (IOException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw ResultFolder.unwritable(file, e);
        }
    }
}
