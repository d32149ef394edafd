package slewsim.internal.study.design;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import slewsim.internal.input.Node;

/** Writes a value as YAML on one line, as it would be typed on the command line. */
public final class FlowYaml {
    private static final Pattern SAFE = Pattern.compile("[\\w.+/-]+");

    private FlowYaml() {}

    /** A single value is its bare text. */
    public static String write(Node node) {
        return node instanceof Node.Scalar scalar && !scalar.isNull() ? scalar.text() : nested(node);
    }

    /** Whether two trees say the same under a key, wherever they were written. */
    static boolean agree(Node one, Node other, String key) {
        return one.at(key).map(FlowYaml::write).equals(other.at(key).map(FlowYaml::write));
    }

    private static String nested(Node node) {
        if (node instanceof Node.Scalar) {
            String text = node.isNull() ? "null" : node.text();
            return SAFE.matcher(text).matches() ? text : "'" + text.replace("'", "''") + "'";
        }
        return node instanceof Node.Sequence
                ? node.items().stream().map(FlowYaml::nested).collect(Collectors.joining(", ", "[", "]"))
                : node.entries().entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + nested(entry.getValue()))
                        .collect(Collectors.joining(", ", "{", "}"));
    }
}
