package slewsim.internal.study.design;

import java.util.List;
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

    /** Whether two trees say the same under a key, wherever they were written. */
    static boolean agree(Node one, Node other, String key) {
        return one.at(key).map(FlowYaml::write).equals(other.at(key).map(FlowYaml::write));
    }
}
