package slewsim.internal.results.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes a file whole or not at all: a full disk or a kill leaves what was there before. */
public final class WholeFile {

    /** Writes the content, under another name. */
    @FunctionalInterface
    public interface Drafting {
        void write(Path draft) throws IOException;
    }

    private WholeFile() {}

    public static void write(Path file, byte[] bytes) {
        replace(file, draft -> Files.write(draft, bytes));
    }

    public static void replace(Path file, Drafting drafting) {
        // A plainer name could be that of a file of the user's.
        Path draft = file.resolveSibling(file.getFileName() + "." + UUID.randomUUID() + ".part");
        try {
            try {
                drafting.write(draft);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw ResultFolder.unwritable(file, e);
        }
    }
}
