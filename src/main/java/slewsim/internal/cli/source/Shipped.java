package slewsim.internal.cli.source;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import slewsim.internal.plugin.ClassHome;
import slewsim.internal.results.store.Disk;

/** The scenarios and traces inside the jar. */
public final class Shipped {
    private static final String ROOT = "slewsim/shipped";
    private static final Pattern SCENARIO = Pattern.compile("scenarios/(.+)\\.yaml");

    /** Each file's bytes, by its path in the source tree. */
    private final NavigableMap<String, byte[]> files = ClassHome.read(ROOT, Shipped::collect);

    /** The scenarios' names, such as {@code walkers}: their paths under {@code scenarios/}, without the extension. */
    public List<String> names() {
        return files.keySet().stream()
                .map(SCENARIO::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .toList();
    }

    public String text(String name) {
        return new String(Objects.requireNonNull(files.get(pathOf(name))), StandardCharsets.UTF_8);
    }

    /** The data files that a scenario uses, by the relative path with which it names them. */
    public Map<String, byte[]> inputs(String name) {
        Path folder = Objects.requireNonNull(Path.of(pathOf(name)).getParent());
        String text = text(name);
        Map<String, byte[]> used = new TreeMap<>();
        files.forEach((path, bytes) -> {
            String written = folder.relativize(Path.of(path)).toString().replace('\\', '/');
            if (!SCENARIO.matcher(path).matches() && text.contains(written)) {
                used.put(written, bytes);
            }
        });
        return used;
    }

    /**
     * A scenario as a real file, with its traces, in a folder under {@code cache} that is named after their contents.
     * They stay there, since a saved scenario names its traces and must run again.
     */
    public Path unpack(String name, Path cache) {
        Path folder = cache.resolve("shipped-" + fingerprint());
        Path scenario = folder.resolve(pathOf(name));
        restore(scenario, text(name).getBytes(StandardCharsets.UTF_8));
        for (Map.Entry<String, byte[]> input : inputs(name).entrySet()) {
            restore(scenario.resolveSibling(input.getKey()).normalize(), input.getValue());
        }
        return scenario;
    }

    /** Writes a file that is missing or was changed. Other processes may be doing the same, so it is moved into place. */
    private static void restore(Path file, byte[] bytes) {
        if (!Disk.holds(file, bytes)) {
            Disk.write(file.resolveSibling(""), Files::createDirectories);
            Disk.replace(file, draft -> Files.write(draft, bytes));
        }
    }

    private String fingerprint() {
        CRC32 sum = new CRC32();
        files.values().forEach(sum::update);
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    private static NavigableMap<String, byte[]> collect(Path root) throws IOException {
        NavigableMap<String, byte[]> found = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(root)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                found.put(root.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        return found;
    }

    private static String pathOf(String name) {
        return "scenarios/" + name + ".yaml";
    }
}
