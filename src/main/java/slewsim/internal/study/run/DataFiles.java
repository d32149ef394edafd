package slewsim.internal.study.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import slewsim.internal.input.Node;

/** The files that a resolved scenario reads. Each stands under a key named {@value #KEY}, by its absolute path. */
public final class DataFiles {
    public static final String KEY = "file";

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

    /** The tree with each file's path replaced. */
    public static Node relocate(Node resolved, UnaryOperator<Path> locate) {
        if (resolved instanceof Node.Sequence list) {
            return new Node.Sequence(
                    list.items().stream().map(item -> relocate(item, locate)).toList(), list.place());
        }
        if (resolved instanceof Node.Mapping mapping) {
            Map<String, Node> entries = new LinkedHashMap<>();
            mapping.entries()
                    .forEach((key, value) -> entries.put(
                            key,
                            key.equals(KEY) && value instanceof Node.Scalar name
                                    ? Node.text(
                                            locate.apply(Path.of(name.text())).toString())
                                    : relocate(value, locate)));
            return new Node.Mapping(entries, mapping.place());
        }
        return resolved;
    }
}
