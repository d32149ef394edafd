package slewsim.internal.input;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import slewsim.model.InputException;

/**
 * Reads the keys of one YAML mapping.
 *
 * <p>The code that asks for a key is that key's only definition. A section remembers what was asked, so {@link #finish}
 * can refuse every other key, suggest the nearest one, and return the mapping with its defaults filled in.
 */
public final class Section {
    private final String path;
    private final Node.Mapping given;
    private final Set<String> known = new LinkedHashSet<>();
    private final Map<String, Supplier<Node>> resolved = new LinkedHashMap<>();

    /** A reader for {@code value}, which must be a mapping or empty. */
    public Section(Value value) {
        path = value.key();
        if (!(value.node() instanceof Node.Mapping) && !value.node().isNull()) {
            throw value.expected("keys and values, as in {key: value}");
        }
        given = value.node() instanceof Node.Mapping mapping
                ? mapping
                : Node.Mapping.empty(value.node().place());
    }

    /** A reader for a whole document. */
    public static Section of(Node root) {
        return new Section(new Value("", root));
    }

    /** Where it was written. */
    public Place place() {
        return given.place();
    }

    /** Whether {@code key} was written. This alone does not make it a known key. */
    public boolean has(String key) {
        return given.entries().containsKey(key);
    }

    /** Refuses any other key at once, where the fault that it causes would be found first and hide it. */
    public Section allowing(List<String> keys) {
        known.addAll(keys);
        refuseStrangers();
        return this;
    }

    /** The value of a key that has no default. */
    public Optional<Value> optional(String key) {
        known.add(key);
        return Optional.ofNullable(given.entries().get(key)).map(node -> keep(key, node));
    }

    /** The value of a key, or else {@code fallback}. */
    public Value value(String key, Node fallback) {
        return optional(key).orElseGet(() -> keep(key, fallback));
    }

    /** The value of a key that must be written. */
    public Value required(String key) {
        return optional(key)
                .orElseThrow(() -> strangers()
                        .filter(written ->
                                Spelling.nearest(written, List.of(key)).isPresent())
                        .findFirst()
                        .map(this::unknown)
                        .orElseGet(() -> error("the key '" + key + "' is missing")));
    }

    public double number(String key, double fallback, Range range) {
        return value(key, Node.of(fallback)).number(range);
    }

    public long integer(String key, long fallback, long least, long most) {
        return value(key, Node.word(Long.toString(fallback))).integer(least, most);
    }

    public boolean flag(String key, boolean fallback) {
        return value(key, Node.word(Boolean.toString(fallback))).flag();
    }

    public <E extends Enum<E>> E choice(String key, E fallback) {
        return value(key, Node.of(fallback)).choice(fallback.getDeclaringClass());
    }

    /** A list of as many numbers as {@code fallback} has. */
    public double[] numbers(String key, double[] fallback, Range range) {
        return value(key, Node.of(fallback)).numbers(fallback.length, range);
    }

    /** A file that must exist. It is recorded by its absolute path, so a saved scenario runs from any folder. */
    public Path file(String key) {
        return recorded(key, required(key).file());
    }

    /** As {@link #file}, for data that may fill a folder. */
    public Path fileOrFolder(String key) {
        return recorded(key, required(key).fileOrFolder());
    }

    private Path recorded(String key, Path file) {
        record(key, Node.text(file.toAbsolutePath().normalize().toString()));
        return file;
    }

    /** The mapping under {@code key}; an empty one if the key is absent. */
    public Section section(String key) {
        return adopt(key, value(key, Node.Mapping.empty(given.place())));
    }

    /** As {@link #section(String)}, where {@code key: word} is short for {@code key: {mainKey: word}}. */
    public Section section(String key, String mainKey) {
        Value value = value(key, Node.Mapping.empty(given.place()));
        if (value.node() instanceof Node.Scalar word) {
            if (word.isNull()) {
                throw value.expected("its " + mainKey + ", or keys and values");
            }
            return adopt(
                    key, new Value(value.key(), Node.Mapping.empty(word.place()).with(mainKey, word)));
        }
        return adopt(key, value);
    }

    /** The mapping under {@code key}, for a feature that is off unless the key is written. */
    public Optional<Section> optionalSection(String key) {
        return optional(key).map(value -> adopt(key, value));
    }

    /** The list of mappings under {@code key}, or else {@code fallback}. */
    public List<Section> sections(String key, List<Node> fallback) {
        List<Section> items =
                value(key, new Node.Sequence(fallback, given.place()))
                        .items("a list, with a dash before each entry")
                        .stream()
                        .map(Section::new)
                        .toList();
        resolved.put(
                key,
                () -> new Node.Sequence(
                        items.stream().<Node>map(Section::finish).toList(), given.place()));
        return items;
    }

    /** Makes {@code node} what {@link #finish} gives for {@code key}: for a default that had to be worked out. */
    public void record(String key, Node node) {
        known.add(key);
        resolved.put(key, () -> node);
    }

    /** Refuses a key that makes no sense beside others, at its line, if it was written. */
    public void refuse(String key, String reason) {
        if (has(key)) {
            throw error(key, reason + "; remove this key, as --set " + pathTo(key) + "=null does");
        }
    }

    /** An error about this mapping as a whole. */
    public InputException error(String cause) {
        return new Value(path, given).error(cause);
    }

    /** An error about {@code key}, at its line if it was written. */
    public InputException error(String key, String cause) {
        return new Value(pathTo(key), given.entries().getOrDefault(key, given)).error(cause);
    }

    /**
     * Ends the reading of this section and all beneath it.
     *
     * @return what was read, with the defaults that were used
     * @throws InputException if a key was written that nothing asked for
     */
    public Node.Mapping finish() {
        refuseStrangers();
        Map<String, Node> entries = new LinkedHashMap<>();
        resolved.forEach((key, node) -> entries.put(key, node.get()));
        return new Node.Mapping(entries, given.place());
    }

    private Value keep(String key, Node node) {
        record(key, node);
        return new Value(pathTo(key), node);
    }

    private Section adopt(String key, Value value) {
        Section child = new Section(value);
        resolved.put(key, child::finish);
        return child;
    }

    private void refuseStrangers() {
        strangers().findFirst().ifPresent(key -> {
            throw unknown(key);
        });
    }

    private Stream<String> strangers() {
        return given.entries().keySet().stream().filter(key -> !known.contains(key));
    }

    private InputException unknown(String key) {
        String advice;
        if (key.matches("\\d+")) {
            advice = "if a comma cut a number in two, write it with a decimal point";
        } else if (key.contains(":")) {
            advice = "a colon needs a space after it";
        } else {
            advice = Spelling.advice(key, known);
        }
        return error(key, "unknown key; " + advice);
    }

    private String pathTo(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
