package slewsim.internal.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import slewsim.model.InputException;

/**
 * A node and the dotted key that leads to it. Each conversion gives the value, or throws an error that names the file,
 * the line, the key and what is allowed.
 */
public record Value(String key, Node node) {

    private static final Pattern INFINITY = Pattern.compile("\\+?\\.?inf(inity)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}");

    public double number(Range range) {
        double number = asNumber();
        if (!range.contains(number)) {
            boolean comma = node.text().matches("[-+]?\\d+(,\\d+)+");
            throw expected(range + (comma ? ", with a decimal point and no commas" : ""));
        }
        return number;
    }

    public long integer(long least, long most) {
        double number = asNumber();
        if (number == Math.rint(number) && Math.abs(number) <= 1e18) {
            long whole = WHOLE.matcher(node.text()).matches() ? Long.parseLong(node.text()) : (long) number;
            if (whole >= least && whole <= most) {
                return whole;
            }
        }
        throw expected("a whole number from " + least + " to " + most);
    }

    public boolean flag() {
        return switch (node.text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw expected("true or false");
        };
    }

    public String text() {
        if (node.isNull() || node.text().isEmpty()) {
            throw expected("text");
        }
        return node.text();
    }

    /** One of {@code names}, in any letter case. */
    public String oneOf(Collection<String> names) {
        return oneOf(names, "");
    }

    /** As {@link #oneOf(Collection)}, with a hint to end the message for an unknown name. */
    public String oneOf(Collection<String> names, String hint) {
        if (!(node instanceof Node.Scalar scalar) || scalar.isNull()) {
            throw expected("one of " + String.join(", ", names));
        }
        String written = scalar.text();
        return names.stream()
                .filter(written::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> error(
                        "unknown value " + Spelling.quote(written) + "; " + Spelling.advice(written, names) + hint));
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        return choice(List.of(type.getEnumConstants()), Spelling::of);
    }

    /** The one of some items that it names. */
    public <T> T choice(List<T> items, Function<T, String> nameOf) {
        List<String> names = items.stream().map(nameOf).toList();
        return items.get(names.indexOf(oneOf(names)));
    }

    /** A list's items. {@code allowed} says what is expected, for the error if this is no list. */
    public List<Value> items(String allowed) {
        if (!(node instanceof Node.Sequence list)) {
            throw expected(allowed);
        }
        return IntStream.range(0, list.items().size())
                .mapToObj(i -> new Value(key + "." + i, list.items().get(i)))
                .toList();
    }

    /** A mapping's values, by their keys. {@code allowed} is as for {@link #items}. */
    public Map<String, Value> entries(String allowed) {
        if (!(node instanceof Node.Mapping)) {
            throw expected(allowed);
        }
        Map<String, Value> entries = new LinkedHashMap<>();
        node.entries().forEach((name, child) -> entries.put(name, new Value(key + "." + name, child)));
        return entries;
    }

    /** The items of a list, or else the value itself. */
    public List<Value> oneOrMany() {
        return node instanceof Node.Sequence ? items("a list") : List.of(this);
    }

    /** The texts in a list, or the only one. */
    public List<String> texts() {
        return oneOrMany().stream().map(Value::text).toList();
    }

    /** A list of exactly {@code count} numbers. */
    public double[] numbers(int count, Range range) {
        String allowed = "a list of " + count + " numbers";
        List<Value> items = items(allowed);
        if (items.size() != count) {
            throw expected(allowed);
        }
        return items.stream().mapToDouble(item -> item.number(range)).toArray();
    }

    /** A file that exists, named relative to the place where this value was written. */
    public Path file() {
        Path file = fileOrFolder();
        if (Files.isDirectory(file)) {
            throw error(file + " is a folder, not a file");
        }
        return file;
    }

    Path fileOrFolder() {
        try {
            Path file = node.place().folder().resolve(text());
            if (!Files.exists(file)) {
                boolean escaped = text().chars().anyMatch(Character::isISOControl);
                throw error("no such file: " + (escaped ? Spelling.quote(text()) + Yaml.BACKSLASH_HINT : file));
            }
            return file;
        } catch (InvalidPathException e) {
            throw expected("a file's name");
        }
    }

    public InputException error(String cause) {
        return node.place().error(key.isEmpty() ? cause : key + ": " + cause);
    }

    public InputException expected(String allowed) {
        return error("expected " + allowed + ", found " + found());
    }

    private double asNumber() {
        double number = Numbers.orNaN(node.text());
        return Double.isNaN(number) && INFINITY.matcher(node.text()).matches() ? Double.POSITIVE_INFINITY : number;
    }

    private String found() {
        if (node instanceof Node.Scalar scalar) {
            return scalar.isNull() ? "nothing" : Spelling.quote(scalar.text());
        }
        return node instanceof Node.Sequence list ? "a list of " + list.items().size() : "keys and values";
    }
}
