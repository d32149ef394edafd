package slewsim.internal.study.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import slewsim.internal.input.Node;

/** Looks into resolved scenarios by the parts of dotted keys. */
final class Trees {
    private Trees() {}

    /** The keys of a mapping, or the numbers of a list's items. */
    static List<String> parts(Node tree) {
        if (tree instanceof Node.Sequence list) {
            return IntStream.range(0, list.items().size())
                    .mapToObj(Integer::toString)
                    .toList();
        }
        return tree instanceof Node.Mapping mapping
                ? List.copyOf(mapping.entries().keySet())
                : List.of();
    }

    static Optional<Node> child(Node tree, String part) {
        if (tree instanceof Node.Sequence list && part.matches("\\d{1,9}")) {
            int index = Integer.parseInt(part);
            return index < list.items().size() ? Optional.of(list.items().get(index)) : Optional.empty();
        }
        return tree instanceof Node.Mapping mapping
                ? Optional.ofNullable(mapping.entries().get(part))
                : Optional.empty();
    }

    static Optional<Node> at(Node tree, String key) {
        Optional<Node> found = Optional.of(tree);
        for (String part : key.split("\\.", -1)) {
            found = found.flatMap(node -> child(node, part));
        }
        return found;
    }

    /** Whether two trees say the same under a key, wherever they were written. */
    static boolean agree(Node one, Node other, String key) {
        return at(one, key).map(FlowYaml::write).equals(at(other, key).map(FlowYaml::write));
    }
}
