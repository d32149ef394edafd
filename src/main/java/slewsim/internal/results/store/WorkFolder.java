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

/**
 * The sub-folder {@value #NAME}, where files are written until they may take their place among the results. It also holds
 * the lock that lets only one process write to the results. The lock dies with that process.
 */
final class WorkFolder implements AutoCloseable {
    static final String NAME = "slewsim.part";

    private static final String LOCK = "lock";
    private static final String DRAFTS = "drafts";
    private static final String REPLACEMENT = "replacement";

    private final Path path;
    private final FileChannel lock;

    private WorkFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Locks a folder of results, and clears away the drafts of any process that died there. */
    static WorkFolder claim(Path results) {
        Path path = Disk.createFolder(results.resolve(NAME));
        WorkFolder work =
                new WorkFolder(path, Disk.writing(path.resolve(LOCK), () -> lock(results, path.resolve(LOCK))));
        try {
            discard(path.resolve(DRAFTS));
            return work;
        } catch (RuntimeException e) {
            work.close();
            throw e;
        }
    }

    /** Where the results lie that are to replace those in {@code results}. Unlike drafts, they outlast their process. */
    static Path replacementIn(Path results) {
        return results.resolve(NAME).resolve(REPLACEMENT);
    }

    /** A folder whose files are discarded when this is closed. */
    Path drafts() {
        return Disk.createFolder(path.resolve(DRAFTS));
    }

    void discardReplacement() {
        discard(path.resolve(REPLACEMENT));
    }

    @Override
    public void close() {
        Disk.write(path, own -> {
            try (lock) {
                discard(own.resolve(DRAFTS));
                Files.deleteIfExists(own.resolve(LOCK));
            }
        });
        deleteIfEmpty(path);
    }

    private static void discard(Path folder) {
        if (Files.isDirectory(folder)) {
            Disk.names(folder).forEach(name -> Disk.delete(folder.resolve(name)));
            deleteIfEmpty(folder);
        }
    }

    private static void deleteIfEmpty(Path folder) {
        Disk.write(folder, empty -> {
            try {
                Files.deleteIfExists(empty);
            } catch (DirectoryNotEmptyException inUse) {
                // It holds an unfinished replacement, or the next process's lock.
            }
        });
    }

    private static FileChannel lock(Path results, Path file) throws IOException {
        try {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            // A file that is gone was another's, who finished between our opening it and locking it.
            if (tryLock(channel) && Files.exists(file)) {
                return channel;
            }
            channel.close();
        } catch (NoSuchFileException removedByAnother) {
            // That one's folder went with its lock.
        }
        throw Place.of(results).error("another slewsim is writing results here; wait for it, or name another folder");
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
