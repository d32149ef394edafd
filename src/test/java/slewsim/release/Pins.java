package slewsim.release;

import static org.assertj.core.api.Assertions.fail;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Compares what this build gives with the pins, which are what the release gave. A build may give more values than are
 * pinned. What it gave is left under {@code target/released}, in the form of the pins.
 */
final class Pins {
    static final Path RELEASED = Path.of("src/test/resources/released");

    private static final Path THIS_BUILD = Path.of("target/released");
    private static final String NAMES = "value";
    private static final int DIFFERENCES_SHOWN = 40;
    private static final double RELATIVE_TOLERANCE = 1e-9;

    /** A loss or a gap of zero is a difference of two sums of megabits, and keeps their rounding errors. */
    private static final double NEGLIGIBLE_BITS = 1e-3;

    private static final double NEGLIGIBLE = 1e-12;

    private Pins() {}

    static Path scenario(String name) {
        return RELEASED.resolve("scenarios/" + name + ".yaml");
    }

    /** The lines of a list of cases, without its comments. */
    static List<String> cases(String file) throws IOException {
        return Files.readAllLines(RELEASED.resolve(file)).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
    }

    /** Checks named values against a table with a row for each. */
    static void assertListHolds(String file, Map<String, String> values) throws IOException {
        assertTableHolds(file, Map.of("pin", values));
    }

    /** Checks the named values of several cases against a table with a row for each name and a column for each case. */
    static void assertTableHolds(String file, Map<String, Map<String, String>> cases) throws IOException {
        write(file, cases);
        Map<String, List<String>> table = Values.columns(RELEASED.resolve(file));
        List<String> names = table.remove(NAMES);
        Map<String, String> released = new LinkedHashMap<>();
        table.forEach((label, cells) -> {
            for (int row = 0; row < names.size(); row++) {
                if (!cells.get(row).isEmpty()) {
                    released.put(label + ": " + names.get(row), cells.get(row));
                }
            }
        });
        Map<String, String> now = new LinkedHashMap<>();
        cases.forEach((label, values) -> values.forEach((name, value) -> now.put(label + ": " + name, value)));
        assertValuesHold(file, released, now);
    }

    static void assertValuesHold(String source, Map<String, String> released, Map<String, String> now) {
        if (released.isEmpty()) {
            fail("%s pins nothing", source);
        }
        List<String> differences = new ArrayList<>();
        released.forEach((name, before) -> {
            String after = now.get(name);
            if (after == null || !agree(name, before, after)) {
                differences.add(name + " was " + before + ", and is " + (after == null ? "missing" : after));
            }
        });
        if (!differences.isEmpty()) {
            fail(
                    "%d of the %d released values in %s differ (see docs/compatibility.md):%n%s",
                    differences.size(),
                    released.size(),
                    source,
                    String.join("\n", differences.subList(0, Math.min(differences.size(), DIFFERENCES_SHOWN))));
        }
    }

    private static boolean agree(String name, String before, String after) {
        if (!Values.isNumber(before) || !Values.isNumber(after)) {
            return before.equals(after);
        }
        double expected = Double.parseDouble(before);
        double negligible = name.matches(".*(loss|gap)_(bits|bps).*") ? NEGLIGIBLE_BITS : NEGLIGIBLE;
        return Math.abs(Double.parseDouble(after) - expected)
                <= Math.max(RELATIVE_TOLERANCE * Math.abs(expected), negligible);
    }

    private static void write(String file, Map<String, Map<String, String>> cases) throws IOException {
        Path path = THIS_BUILD.resolve(file);
        Files.createDirectories(path.getParent());
        try (CsvWriter table =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(path)) {
            table.writeRecord(row(NAMES, cases.keySet().stream()));
            cases.values().stream()
                    .flatMap(values -> values.keySet().stream())
                    .distinct()
                    .forEach(name -> table.writeRecord(
                            row(name, cases.values().stream().map(values -> values.getOrDefault(name, "")))));
        }
    }

    private static List<String> row(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }
}
