package slewsim.internal.results.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import slewsim.internal.input.Place;

/** File operations whose errors name the file. None follows a link at the end of its path. */
public final class Disk {
    /** Work on a file that gives something. */
    public interface Access<T> {
        T get() throws IOException;
    }

    /** Writes a file. */
    public interface Writing {
        void write(Path file) throws IOException;
    }

    private Disk() {}

    /** A fault becomes an error in the user's input. */
    public static <T> T reading(Path file, Access<T> access) {
        try {
            return access.get();
        } catch (IOException e) {
            throw Place.of(file).unreadable(e);
        }
    }

    /** A fault becomes an {@link UncheckedIOException}. */
    public static <T> T writing(Path file, Access<T> access) {
        try {
            return access.get();
        } catch (IOException e) {
            FileSystemException named =
                    new FileSystemException(file.toString(), null, "cannot write: " + Place.describe(e));
            named.initCause(e);
            throw new UncheckedIOException(named);
        }
    }

    /** As {@link #writing}, for work that gives nothing. */
    public static void write(Path file, Writing writing) {
        writing(file, () -> {
            writing.write(file);
            return file;
        });
    }

    /** Writes a file whole or not at all: a full disk or a kill leaves what was there before. */
    public static void replace(Path file, Writing content) {
        // A plainer name could be that of a file of the user's, or of another process's draft.
        Path draft = file.resolveSibling(file.getFileName() + "."
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        write(file, target -> {
            try {
                content.write(draft);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        });
    }

    /** The first bytes of a file. */
    public static byte[] start(Path file, int bytes) {
        return reading(file, () -> {
            try (InputStream in = Files.newInputStream(file)) {
                return in.readNBytes(bytes);
            }
        });
    }

    /** Whether there is a file with just these bytes. */
    public static boolean holds(Path file, byte[] bytes) {
        return Files.isRegularFile(file) && Arrays.equals(start(file, bytes.length + 1), bytes);
    }

    /** The names in a folder, sorted. */
    public static List<String> names(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        } catch (IOException e) {
            throw Place.of(folder).unreadable(e);
        }
    }

    static boolean exists(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    static boolean isPlainFile(Path file) {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    }

    static Path createFolder(Path folder) {
        return writing(folder, () -> Files.createDirectories(folder));
    }

    /** Returns once the file's content would survive a power cut. */
    static void sync(Path file) {
        write(file, written -> {
            try (FileChannel channel = FileChannel.open(written, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
        });
    }

    /** Deletes a folder of drafts, if it is there. */
    static void discard(Path folder) {
        if (Files.isDirectory(folder)) {
            names(folder).forEach(name -> write(folder.resolve(name), Files::deleteIfExists));
            write(folder, Files::deleteIfExists);
        }
    }

    /** In one step, replacing any file that is there. */
    static void move(Path from, Path to) {
        write(to, target -> Files.move(from, target, StandardCopyOption.ATOMIC_MOVE));
    }
}
