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
    private static final Place OVERRIDING = Place.option("a derived default, in place of a shared value");

    private DerivedDefaults() {}

    /** The value of a key, or else its derived default. */
    static double number(Section keys, String key, double derived, Range range) {
        if (keys.has(key)) {
            return keys.required(key).number(range);
        }
        keys.record(key, marked(Node.of(derived), MARK));
        return derived;
    }

    /** As {@link #number}, for a constant. */
    static <E extends Enum<E>> E choice(Section keys, String key, E derived) {
        return keys.value(key, marked(Node.of(derived), MARK)).choice(derived.getDeclaringClass());
    }

    /** A station's own, where the shared section states a value. It is saved as a null, which removes that value. */
    static Node overriding(Node derived) {
        return marked(derived, OVERRIDING);
    }

    static boolean isOne(Node node) {
        return node.place().equals(MARK);
    }

    /** A scenario as it is saved. */
    public static Node.Mapping without(Node.Mapping stated) {
        return (Node.Mapping) stripped(stated);
    }

    private static Node marked(Node value, Place mark) {
        return new Node.Scalar(value.text(), false, mark);
    }

    private static Node stripped(Node node) {
        if (node.place().equals(OVERRIDING)) {
            return Node.word("null");
        }
        Node kept = node;
        for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
            kept = isOne(entry.getValue()) ? ((Node.Mapping) kept).without(entry.getKey()) : kept;
        }
        return kept.mapped((key, part) -> stripped(part));
    }
}
