package slewsim.internal.scenario;

import java.util.Map;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;

/**
 * Defaults that are worked out from other keys. A saved scenario leaves them out, so that they still follow those keys when it
 * is edited. Earlier releases saved them, so they are noted all the same, to tell whether two scenarios mean the same.
 */
public final class DerivedDefaults {
    private static final Place MARK = Place.option("a derived default");

    private DerivedDefaults() {}

    /** The value of a key, or else its derived default. */
    static double number(Section keys, String key, double derived, Range range) {
        if (keys.has(key)) {
            return keys.required(key).number(range);
        }
        keys.record(key, new Node.Scalar(Node.of(derived).text(), false, MARK));
        return derived;
    }

    static boolean isOne(Node node) {
        return node.place().equals(MARK);
    }

    /** A scenario as it is saved. */
    public static Node.Mapping without(Node.Mapping stated) {
        return (Node.Mapping) stripped(stated);
    }

    private static Node stripped(Node node) {
        Node kept = node;
        for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
            kept = isOne(entry.getValue()) ? ((Node.Mapping) kept).without(entry.getKey()) : kept;
        }
        return kept.mapped((key, part) -> stripped(part));
    }
}
