package slewsim.internal.results.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import slewsim.internal.input.Place;

/** The file {@value ResultFolder#INCOMPLETE}. */
final class Marker {
    private static final String TEXT =
            "These results are unfinished: slewsim is still running, or it was stopped or failed.\n";

    private Marker() {}

    /** Throws if a folder has a file of this name with words of the user's in it. */
    static void requireOwn(Path folder) {
        Path file = folder.resolve(ResultFolder.INCOMPLETE);
        if (Disk.exists(file) && !isOwn(file)) {
            throw Place.of(file)
                    .error("slewsim marks unfinished results with a file of this name, but did not write this one;"
                            + " rename it, or name another folder");
        }
    }

    static void place(Path folder) {
        requireOwn(folder);
        Path file = folder.resolve(ResultFolder.INCOMPLETE);
        try {
            Files.writeString(file, TEXT);
        } catch (IOException e) {
            throw ResultFolder.unwritable(file, e);
        }
    }

    static void remove(Path folder) {
        requireOwn(folder);
        Disk.delete(folder.resolve(ResultFolder.INCOMPLETE));
    }

    /** A full disk may have cut it short. */
    private static boolean isOwn(Path file) {
        try {
            return Disk.isPlainFile(file)
                    && Disk.size(file) <= 2L * TEXT.length()
                    && TEXT.startsWith(
                            Files.readString(file, StandardCharsets.ISO_8859_1).strip());
        } catch (IOException e) {
            throw Place.of(file).unreadable(e);
        }
    }
}
