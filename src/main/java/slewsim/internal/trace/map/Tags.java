package slewsim.internal.trace.map;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import slewsim.internal.input.Numbers;

/** A feature's tags, as OpenStreetMap defines them. GeoJSON's properties and SUMO's parameters follow it. */
final class Tags {
    private static final double LEVEL_M = 3;
    private static final double FOOT_M = 0.3048;
    private static final double TALLEST_M = 2000;

    private static final Pattern HEIGHT = Pattern.compile(
            "(\\d+(?:[.,]\\d+)?(?:e[-+]?\\d+)?)\\s*(?:m|met(?:er|re)s?|(ft|feet|['′])\\s*(?:(\\d+(?:\\.\\d+)?)\\s*(?:in|[\"″]|''))?)?");

    /** The keys that say what else a feature is. */
    private static final Pattern OTHER_KINDS = Pattern.compile("aeroway|amenity|barrier|boundary|building:part|highway"
            + "|historic|landuse|leisure|man_made|military|natural|place|power|public_transport|railway|shop|sport"
            + "|tourism|water|waterway");

    private final Map<String, String> values = new HashMap<>();

    void put(String key, String value) {
        if (!value.isBlank()) {
            values.put(key.strip().toLowerCase(Locale.ROOT), value.strip().toLowerCase(Locale.ROOT));
        }
    }

    String get(String key) {
        return values.getOrDefault(key, "");
    }

    /** Whether it is tagged as a building that has walls above the ground. */
    boolean isBuilding() {
        return !get("building").matches("|no|false|roof") && !get("location").equals("underground");
    }

    /** Whether nothing says what it is, as in a file of footprints alone. */
    boolean isUntagged() {
        return get("building").isEmpty() && values.keySet().stream().noneMatch(OTHER_KINDS.asMatchPredicate());
    }

    /** Empty if it gives none, or none that can be read. */
    OptionalDouble heightM() {
        return DoubleStream.of(metres(get("height")), LEVEL_M * Numbers.withEitherMark(get("building:levels")))
                .filter(heightM -> heightM > 0 && heightM <= TALLEST_M)
                .findFirst();
    }

    private static double metres(String text) {
        Matcher height = HEIGHT.matcher(text);
        if (!height.matches()) {
            return Double.NaN;
        }
        double inches = height.group(3) == null ? 0 : Numbers.withEitherMark(height.group(3));
        return height.group(2) == null
                ? Numbers.withEitherMark(height.group(1))
                : FOOT_M * (Numbers.withEitherMark(height.group(1)) + inches / 12);
    }
}
