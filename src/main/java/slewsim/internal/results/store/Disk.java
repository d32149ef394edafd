package slewsim.internal.results.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import slewsim.internal.input.Place;

/** File operations whose errors name the file. None follows a link at the end of its path. */
final class Disk {
    private Disk() {}

    static boolean exists(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    static boolean isPlainFile(Path file) {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    }

    /** The names in a folder, sorted. */
    static List<String> names(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        } catch (IOException e) {
            throw Place.of(folder).unreadable(e);
        }
    }

    static long size(Path file) {
        try {
            return Files.size(file);
        } catch (IOException e) {
            throw Place.of(file).unreadable(e);
        }
    }

    /** An error names {@code file}, since the draft has only just been written. */
    static boolean sameBytes(Path draft, Path file) {
        try {
            return Files.mismatch(draft, file) < 0;
        } catch (IOException e) {
            throw Place.of(file).unreadable(e);
        }
    }

    static Path createFolder(Path folder) {
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw ResultFolder.unwritable(folder, e);
        }
    }

    /** Returns once the file's content would survive a power cut. */
    static void sync(Path file) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        } catch (IOException e) {
            throw ResultFolder.unwritable(file, e);
        }
    }

    /** In one step, replacing any file that is there. */
    static void move(Path from, Path to) {
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw ResultFolder.unwritable(to, e);
        }
    }

    static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw ResultFolder.unwritable(file, e);
        }
    }
}
