package slewsim.internal.results.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import slewsim.internal.input.Place;

/** The marker of unfinished results, locked so that only one process writes to its folder. The lock dies with it. */
final class FolderLock implements AutoCloseable {
    private static final String TEXT =
            "These results are unfinished: slewsim is still running, or it was stopped or failed.\n";

    private final Path marker;
    private final FileChannel channel;

    private FolderLock(Path marker, FileChannel channel) {
        this.marker = marker;
        this.channel = channel;
    }

    /** Writes the marker, or takes over one that a dead process left. */
    static FolderLock of(Path marker) {
        try {
            FolderLock claim = new FolderLock(
                    marker, FileChannel.open(marker, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            try {
                claim.take();
                return claim;
            } catch (IOException | RuntimeException e) {
                claim.close();
                throw e;
            }
        } catch (IOException e) {
            throw ResultFolder.unwritable(marker, e);
        }
    }

    /** Gives up the lock. The marker stays. */
    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw ResultFolder.unwritable(marker, e);
        }
    }

    private void take() throws IOException {
        // A marker that is gone was another's, who finished between our opening it and locking it.
        if (!lock() || !Files.exists(marker)) {
            throw Place.of(marker.resolveSibling(""))
                    .error("another slewsim is writing results here; wait for it, or name another folder");
        }
        channel.write(ByteBuffer.wrap(TEXT.getBytes(StandardCharsets.UTF_8)));
    }

    private boolean lock() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisJvm) {
            return false;
        } catch (IOException unsupported) {
            return true; // Some network file systems have no locks; results can be written without one.
        }
    }
}
