package slewsim.internal.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the code behind a class. {@code java.class.path} is no guide under Spark, a test runner or an IDE. */
public final class ClassHome {
    private ClassHome() {}

    /** The jar or the folder that a class was loaded from. */
    public static Path of(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot tell where " + type.getName() + " was loaded from", e);
        }
    }

    /** Reads a folder that may lie in a jar. */
    @FunctionalInterface
    public interface FolderReader<T> {
        T read(Path folder) throws IOException;
    }

    /** Reads a folder of slewsim's own classes and resources. */
    public static <T> T read(String folder, FolderReader<T> reader) {
        Path home = of(ClassHome.class);
        try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home)) {
            return reader.read(jar == null ? home.resolve(folder) : jar.getPath(folder));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
