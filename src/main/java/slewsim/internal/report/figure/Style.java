package slewsim.internal.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import slewsim.internal.results.store.Json;

/**
 * How a policy or a mode looks. The colours are from Okabe and Ito's and Tol's sets for colour-blind readers, and no
 * two built-in policies share a marker, so they stay apart in greyscale too.
 *
 * @param filled whether the marker is solid; the built-in policies' are open, so that curves that coincide both show
 */
public record Style(int rgb, Marker marker, Dash dash, boolean filled) {
    private static final Map<String, Style> BUILT_IN = Map.ofEntries(
            Map.entry("ideal", new Style(0x000000, Marker.PLUS, Dash.DASHED, false)),
            Map.entry("fixed", new Style(0x777777, Marker.CIRCLE, Dash.DOTTED, false)),
            Map.entry("static", new Style(0x0072B2, Marker.SQUARE, Dash.SOLID, false)),
            Map.entry("dynamic", new Style(0xE69F00, Marker.UP, Dash.SOLID, false)),
            Map.entry("saho", new Style(0xC44200, Marker.DIAMOND, Dash.DASH_DOT, false)),
            Map.entry("adaptive", new Style(0x009E73, Marker.DOWN, Dash.DASHED, false)),
            Map.entry("guarded", new Style(0x56B4E9, Marker.PENTAGON, Dash.LONG, false)),
            Map.entry("staggered", new Style(0xCC79A7, Marker.STAR, Dash.SOLID, false)),
            Map.entry("fan", new Style(0x332288, Marker.RIGHT, Dash.DOTTED, false)),
            Map.entry("lookahead", new Style(0x882255, Marker.SPARK, Dash.SOLID, false)),
            Map.entry("best_fixed", new Style(0x117733, Marker.HEXAGON, Dash.DASH_DOT, false)),
            Map.entry("random", new Style(0x999933, Marker.CROSS, Dash.DOTTED, false)),
            Map.entry("idle", new Style(0xBBBBBB, Marker.LEFT, Dash.DOTTED, false)));

    private static final List<Integer> SPARE_COLOURS =
            List.of(0x882255, 0x44AA99, 0xAA4499, 0x117733, 0x8C6D31, 0x6699CC, 0xCC6677);
    private static final List<Marker> SPARE_MARKERS =
            List.of(Marker.CIRCLE, Marker.UP, Marker.SQUARE, Marker.DOWN, Marker.DIAMOND, Marker.LEFT);

    private static final List<Dash> SPARE_DASHES = List.of(Dash.values());

    /** A line's pattern. */
    public enum Dash {
        SOLID(""),
        DASHED("42"),
        DOTTED("12"),
        DASH_DOT("5212"),
        LONG("72");

        private final String digits;

        Dash(String digits) {
            this.digits = digits;
        }

        /** Lengths of ink and gap in turn, in widths of the line; none if it is solid. */
        public int[] pattern() {
            return digits.chars().map(Character::getNumericValue).toArray();
        }
    }

    /** A name's style: a fixed one if it is built in, and otherwise one that depends on the name alone. */
    public static Style of(String name) {
        return BUILT_IN.getOrDefault(name, spare(name.hashCode()));
    }

    /** Styles for names that are shown together: as {@link #of}, but a name gives way to built-in and earlier ones that look alike. */
    public static Map<String, Style> distinct(List<String> names) {
        Map<String, Style> styles = new LinkedHashMap<>();
        List<Style> taken = new ArrayList<>(names.stream()
                .flatMap(name -> Stream.ofNullable(BUILT_IN.get(name)))
                .toList());
        for (String name : names) {
            if (!BUILT_IN.containsKey(name)) {
                taken.add(LongStream.range(0, (long) SPARE_COLOURS.size() * SPARE_MARKERS.size())
                        .mapToObj(n -> spare(name.hashCode() + n))
                        .min(Comparator.comparingInt(style ->
                                taken.stream().mapToInt(style::likeness).sum()))
                        .orElseThrow());
            }
            styles.putIfAbsent(name, BUILT_IN.getOrDefault(name, taken.get(taken.size() - 1)));
        }
        return styles;
    }

    public Style with(Dash other) {
        return new Style(rgb, marker, other, filled);
    }

    /** The colour as CSS writes it. */
    public String hex() {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }

    /** As {@code swatch.js} reads it. */
    public Json toJson(boolean withMarker) {
        Stream<List<Double>> corners =
                marker.outline().stream().map(corner -> List.of(Json.brief(corner[0], 3), Json.brief(corner[1], 3)));
        return new Json()
                .with("colour", hex())
                .with("dash", Arrays.stream(dash.pattern()))
                .withIf(withMarker, "filled", filled)
                .withIf(withMarker, "marker", corners);
    }

    /** How easily this spare style is taken for another: sharing both colour and marker is far worse than either. */
    private int likeness(Style other) {
        boolean colour = rgb == other.rgb;
        boolean shape = other.filled && marker == other.marker;
        return colour && shape ? 100 : colour || shape ? 1 : 0;
    }

    private static Style spare(long number) {
        return new Style(
                SPARE_COLOURS.get(Math.floorMod(number, SPARE_COLOURS.size())),
                SPARE_MARKERS.get(Math.floorMod(number, SPARE_MARKERS.size())),
                SPARE_DASHES.get(Math.floorMod(number, SPARE_DASHES.size())),
                true);
    }
}
