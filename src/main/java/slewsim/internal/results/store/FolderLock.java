package slewsim.internal.results.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import slewsim.internal.input.Place;

/** Lets only one process write to a folder of results. */
final class FolderLock implements AutoCloseable {
    private final Path file;
    private final FileChannel channel;

    /** The lock is a file in {@code work}, which is made for it, and goes with it if nothing else is there. */
    FolderLock(Path results, Path work) {
        file = Disk.createFolder(work).resolve("lock");
        channel = Disk.writing(file, () -> {
            try {
                FileChannel opened = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                // A file that is gone was another's, who finished between our opening it and locking it.
                if (tryLock(opened) && Files.exists(file)) {
                    return opened;
                }
                opened.close();
            } catch (NoSuchFileException removedByAnother) {
                // That one's folder went with its lock.
            }
            throw Place.of(results)
                    .error("another slewsim is writing results here; wait for it, or name another folder");
        });
    }

    @Override
    public void close() {
        Disk.write(file, own -> {
            try (channel) {
                Files.deleteIfExists(own);
            }
            try {
                Files.deleteIfExists(own.getParent());
            } catch (DirectoryNotEmptyException inUse) {
                // It holds an unfinished replacement, or the next process's lock.
            }
        });
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisJvm) {
            return false;
        } catch (IOException unsupported) {
            return true; // Some network file systems have no locks; results can be written without one.
        }
    }
}
