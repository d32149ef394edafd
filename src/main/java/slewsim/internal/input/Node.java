package slewsim.internal.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.numeric.Decimal;

/** An immutable YAML tree in which each value knows where it was written. */
public sealed interface Node {
    Place place();

    /** Whether nothing, {@code ~} or {@code null} was written. */
    default boolean isNull() {
        return false;
    }

    /** The keys of a mapping, with their values. Anything else has none. */
    default Map<String, Node> entries() {
        return Map.of();
    }

    /** The items of a list. Anything else has none. */
    default List<Node> items() {
        return List.of();
    }

    /** The text of a single value. Anything else has none. */
    default String text() {
        return "";
    }

    /** What lies under a dotted key, whose parts are keys and numbers in lists. */
    default Optional<Node> at(String key) {
        Optional<Node> node = Optional.of(this);
        for (String part : key.split("\\.", -1)) {
            node = node.flatMap(parent -> parent.child(part));
        }
        return node;
    }

    /** What lies under one key, which may hold dots, or under one number in a list. */
    default Optional<Node> child(String part) {
        if (this instanceof Sequence && part.matches("\\d{1,9}")) {
            return Optional.of(Integer.parseInt(part))
                    .filter(index -> index < items().size())
                    .map(items()::get);
        }
        return Optional.ofNullable(entries().get(part));
    }

    /** The keys of a mapping, or the numbers of a list's items. */
    default List<String> parts() {
        return this instanceof Sequence
                ? IntStream.range(0, items().size()).mapToObj(Integer::toString).toList()
                : List.copyOf(entries().keySet());
    }

    /** A list or a mapping with each of its parts changed. The key of a list's item is empty. */
    default Node mapped(BiFunction<String, Node, Node> change) {
        if (this instanceof Sequence) {
            return new Sequence(
                    items().stream().map(item -> change.apply("", item)).toList(), place());
        }
        Map<String, Node> changed = new LinkedHashMap<>(entries());
        changed.replaceAll(change);
        return this instanceof Mapping ? new Mapping(changed, place()) : this;
    }

    /** The tree with a value under a dotted key. */
    default Node set(String key, Node value) {
        return Setting.of(key, value).applyTo(this, Mapping.EMPTY);
    }

    /** The tree without a dotted key. */
    default Node unset(String key) {
        return set(key, word("null"));
    }

    /**
     * A single value, still as text.
     *
     * @param quoted whether it is text whatever it looks like
     */
    record Scalar(String text, boolean quoted, Place place) implements Node {
        @Override
        public boolean isNull() {
            return !quoted && (text.isEmpty() || text.equals("~") || text.equalsIgnoreCase("null"));
        }
    }

    /** A list. */
    record Sequence(List<Node> items, Place place) implements Node {
        public Sequence {
            items = List.copyOf(items);
        }
    }

    /** Keys and their values, in the order written. A value's place is its key's line. */
    record Mapping(Map<String, Node> entries, Place place) implements Node {
        public static final Mapping EMPTY = empty(Place.DEFAULT);

        public Mapping {
            entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        }

        public static Mapping empty(Place place) {
            return new Mapping(Map.of(), place);
        }

        public Mapping with(String key, Node value) {
            Map<String, Node> changed = new LinkedHashMap<>(entries);
            changed.put(key, value);
            return new Mapping(changed, place);
        }

        public Mapping without(String key) {
            Map<String, Node> changed = new LinkedHashMap<>(entries);
            changed.remove(key);
            return new Mapping(changed, place);
        }
    }

    static Node of(double number) {
        return word(Double.isInfinite(number) ? (number > 0 ? ".inf" : "-.inf") : Decimal.exact(number));
    }

    static Node of(double[] numbers) {
        return list(Arrays.stream(numbers).mapToObj(Node::of));
    }

    static Node list(Stream<? extends Node> items) {
        return new Sequence(items.<Node>map(item -> item).toList(), Place.DEFAULT);
    }

    /** A constant as scenario files spell it: in lower case. */
    static Node of(Enum<?> constant) {
        return word(Spelling.of(constant));
    }

    /** A value as if it were written without quotes. */
    static Node word(String text) {
        return new Scalar(text, false, Place.DEFAULT);
    }

    /** Text that stays text, even if it looks like a number. */
    static Node text(String text) {
        return new Scalar(text, true, Place.DEFAULT);
    }
}
