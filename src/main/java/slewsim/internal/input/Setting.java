package slewsim.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One {@code --set KEY=VALUE}: a change to a YAML tree before it is read.
 *
 * @param path the key's parts; a number picks a list's item
 * @param value the new value; {@code null} in YAML removes the key
 */
public record Setting(List<String> path, Node value) {
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

    public Setting {
        path = List.copyOf(path);
    }

    /** Parses {@code KEY=VALUE}, as given to the command-line option {@code option}. */
    public static Setting parse(String option, String assignment) {
        Place place = Place.option(option + " " + assignment);
        int equals = assignment.indexOf('=');
        if (equals < 0 || assignment.substring(equals + 1).isBlank()) {
            throw place.error("expected KEY=VALUE, as in actuator.speed_deg_s=720");
        }
        return of(assignment.substring(0, equals).strip(), Yaml.parseValue(assignment.substring(equals + 1), place));
    }

    /** Sets the dotted {@code key} to {@code value}. */
    public static Setting of(String key, Node value) {
        List<String> path = List.of(key.split("\\.", -1));
        if (path.contains("")) {
            throw value.place().error("expected a key such as actuator.speed_deg_s, found " + Spelling.quote(key));
        }
        return new Setting(path, value);
    }

    public String key() {
        return String.join(".", path);
    }

    /** Whether it sets a dotted key, or a section that holds it. */
    public boolean replaces(String other) {
        return (other + ".").startsWith(key() + ".");
    }

    /**
     * The tree with this change made.
     *
     * @param defaults supplies a list that {@code root} leaves out, so that one of its items can be set
     */
    public Node applyTo(Node root, Node defaults) {
        return apply(root, defaults, 0);
    }

    private Node apply(@Nullable Node node, @Nullable Node defaults, int depth) {
        if (depth == path.size()) {
            return value;
        }
        String part = path.get(depth);
        boolean absent = node == null || node.isNull();
        if (INDEX.matcher(part).matches()) {
            return applyToList(absent ? defaults : node, defaults, depth);
        }
        Node.Mapping mapping =
                absent ? Node.Mapping.empty(value.place()) : asMapping(Objects.requireNonNull(node), depth);
        if (removes(depth)) {
            return mapping.without(part);
        }
        Node deeper = defaults == null ? null : defaults.entries().get(part);
        return mapping.with(part, apply(mapping.entries().get(part), deeper, depth + 1));
    }

    private Node applyToList(@Nullable Node node, @Nullable Node defaults, int depth) {
        if (!(node instanceof Node.Sequence list)) {
            boolean layout = node instanceof Node.Mapping keys && keys.entries().containsKey("layout");
            throw value.place()
                    .error(keyUpTo(depth) + " is not a list here; "
                            + (layout
                                    ? "pick a station of a layout by its id, as in stations.overrides.s1.array.rows"
                                    : "set it as a whole"));
        }
        int index = Integer.parseInt(path.get(depth));
        List<Node> items = new ArrayList<>(list.items());
        if (index > items.size() || (index == items.size() && removes(depth))) {
            throw value.place().error(keyUpTo(depth) + " has " + items.size() + " items, numbered from 0");
        }
        Node deeper = defaults instanceof Node.Sequence known && !known.items().isEmpty()
                ? known.items().get(0)
                : null;
        if (removes(depth)) {
            items.remove(index);
        } else if (index == items.size()) {
            items.add(apply(null, deeper, depth + 1));
        } else {
            items.set(index, apply(items.get(index), deeper, depth + 1));
        }
        return new Node.Sequence(items, list.place());
    }

    private Node.Mapping asMapping(Node node, int depth) {
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        // Where "key: word" is short for "key: {mainKey: word}".
        String mainKey = switch (depth > 0 ? path.get(depth - 1) : "") {
            case "policy", "objective" -> "name";
            case "mobility", "workload", "pattern", "propagation" -> "model";
            case "trace" -> "file";
            default -> null;
        };
        if (node instanceof Node.Scalar && mainKey != null) {
            return Node.Mapping.empty(node.place()).with(mainKey, node);
        }
        String advice = node instanceof Node.Sequence list
                ? " is a list; pick an item by its number, as in " + keyUpTo(depth) + "." + numbered(list, depth)
                : " is a single value here; set it as a whole";
        throw value.place().error(keyUpTo(depth) + advice);
    }

    /** The rest of the key, with the number of the item whose id it starts with, or else behind the first number. */
    private String numbered(Node.Sequence list, int depth) {
        for (int i = 0; i < list.items().size(); i++) {
            if (list.items().get(i).child("id").map(Node::text).orElse("").equals(path.get(depth))) {
                return i + key().substring(keyUpTo(depth + 1).length());
            }
        }
        return "0." + path.get(depth);
    }

    private boolean removes(int depth) {
        return depth == path.size() - 1 && value.isNull();
    }

    private String keyUpTo(int depth) {
        return depth == 0 ? "the document" : String.join(".", path.subList(0, depth));
    }
}
