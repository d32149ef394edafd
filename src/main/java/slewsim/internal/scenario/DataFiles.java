package slewsim.internal.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import slewsim.internal.input.Node;
import slewsim.internal.trace.paths.QdFolder;

/** The files that a resolved scenario reads. Each stands under a key named {@value #KEY}, by its absolute path. */
public final class DataFiles {
    public static final String KEY = "file";

    private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]");

    private DataFiles() {}

    /** The files, in the order in which they are named. */
    public static List<Path> in(Node resolved) {
        Set<Path> files = new LinkedHashSet<>();
        relocate(resolved, file -> {
            files.add(file);
            return file;
        });
        return List.copyOf(files);
    }

    /** The file itself or, of a ray tracer's folder, the files that are read. */
    public static List<Path> contents(Path data) {
        return Files.isDirectory(data) ? QdFolder.files(data) : List.of(data);
    }

    /** The tree with each file's path replaced. */
    public static Node relocate(Node resolved, UnaryOperator<Path> locate) {
        return replace(resolved, false, path -> locate.apply(Path.of(path)).toString());
    }

    /**
     * A saved scenario whose files may have moved, even to another machine. Each path becomes that one of {@code files}
     * which has the same name and, of several, the most folders above it in common.
     */
    public static Node rebind(Node saved, List<Path> files) {
        return replace(
                saved,
                false,
                path -> files.stream()
                        .map(Path::toString)
                        .filter(file -> commonEnd(file, path) > 0)
                        .max(Comparator.comparingInt(file -> commonEnd(file, path)))
                        .orElse(path));
    }

    /** A study lists the files that it varies under a dotted key, such as {@code users.0.trace.file}. */
    private static Node replace(Node tree, boolean namesFiles, UnaryOperator<String> change) {
        if (tree instanceof Node.Scalar) {
            return namesFiles ? Node.text(change.apply(tree.text())) : tree;
        }
        return tree.mapped(
                (key, part) -> replace(part, key.isEmpty() ? namesFiles : ("." + key).endsWith("." + KEY), change));
    }

    /** How many of their last parts two paths share. */
    private static int commonEnd(String one, String other) {
        String[] a = SEPARATOR.split(one, -1);
        String[] b = SEPARATOR.split(other, -1);
        int shared = 0;
        while (shared < a.length && shared < b.length && a[a.length - 1 - shared].equals(b[b.length - 1 - shared])) {
            shared++;
        }
        return shared;
    }
}
