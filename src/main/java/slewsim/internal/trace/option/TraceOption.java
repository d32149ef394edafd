package slewsim.internal.trace.option;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import slewsim.internal.input.Encoding;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.trace.option.TraceOptions.Content;
import slewsim.internal.trace.option.TraceOptions.Format;

/** One option of a trace, or of a table of sites or of tasks: its key, the files that have it, and how its value is read. */
public final class TraceOption<T> {
    private static final List<TraceOption<?>> ALL = new ArrayList<>();
    private static final Set<Content> TRACES = EnumSet.of(Content.TRACE);
    private static final Set<Content> TASKS = EnumSet.of(Content.TASKS);
    private static final Set<Content> PLACED = EnumSet.of(Content.TRACE, Content.SITES);
    private static final Set<Content> TIMED = EnumSet.of(Content.TRACE, Content.TASKS);
    private static final Set<Content> ANY = EnumSet.of(Content.TRACE, Content.SITES, Content.TASKS);
    private static final Map<String, Character> DELIMITERS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "space", ' ', "pipe", '|');

    public static final TraceOption<Format> FORMAT =
            of("format", TRACES, value -> value.choice(List.of(Format.values()), Format::toString));
    public static final TraceOption<Charset> ENCODING = of("encoding", ANY, Encoding::named);
    public static final TraceOption<Origin> ORIGIN = of("origin", PLACED, Origin::read);
    public static final TraceOption<Boolean> GEO = of("geo", PLACED, Value::flag);
    public static final TraceOption<Boolean> FLAT_EARTH = of("flat_earth", TRACES, Value::flag);
    public static final TraceOption<Double> HEIGHT_M = number("height_m", TRACES, -1e7, 1e7);
    public static final TraceOption<Double> FRAME_RATE = number("frame_rate", TIMED, 1e-6, 1e9);
    public static final TraceOption<Double> SCALE_M = number("scale_m", TRACES, 1e-9, 1e6);
    public static final TraceOption<Long> DIMENSIONS = of("dimensions", TRACES, value -> value.integer(2, 3));
    public static final TraceOption<Double> MAX_GAP_S = number("max_gap_s", TRACES, 1e-9, 1e11);
    public static final TraceOption<Presence> PRESENCE = choice("presence", TRACES, Presence.class);
    public static final TraceOption<ZoneId> TIME_ZONE = of("time_zone", TIMED, TraceOption::zone);

    /** This option and all after it are for tables alone. */
    public static final TraceOption<Long> SKIP_ROWS = of("skip_rows", ANY, value -> value.integer(0, 10_000));

    public static final TraceOption<Boolean> HEADER = of("header", ANY, Value::flag);
    public static final TraceOption<Character> DELIMITER = of("delimiter", ANY, TraceOption::delimiter);
    public static final TraceOption<DecimalMark> DECIMAL = choice("decimal", ANY, DecimalMark.class);
    public static final TraceOption<String> MISSING = of("missing", PLACED, Value::text);
    public static final TraceOption<DateOrder> DATE_ORDER = choice("date_order", TIMED, DateOrder.class);
    public static final TraceOption<TimeFormat> TIME_FORMAT = of("time_format", TIMED, TimeFormat::read);
    public static final TraceOption<Unit> TIME_UNIT = unit("time_unit", TIMED, Unit.Kind.TIME);
    public static final TraceOption<Unit> LENGTH_UNIT = unit("length_unit", PLACED, Unit.Kind.LENGTH);
    public static final TraceOption<Unit> ALT_UNIT = unit("alt_unit", PLACED, Unit.Kind.LENGTH);
    public static final TraceOption<Unit> ANGLE_UNIT = unit("angle_unit", PLACED, Unit.Kind.ANGLE);
    public static final TraceOption<Axes> AXES = of("axes", PLACED, Axes::read);
    public static final TraceOption<PositionOrder> POSITION_ORDER =
            choice("position_order", PLACED, PositionOrder.class);
    public static final TraceOption<Unit> SIZE_UNIT = unit("size_unit", TASKS, Unit.Kind.SIZE);
    public static final TraceOption<Unit> DEADLINE_UNIT = unit("deadline_unit", TASKS, Unit.Kind.TIME);
    public static final TraceOption<Map<String, List<String>>> KEEP = of("keep", ANY, TraceOption::byColumn);
    public static final TraceOption<Map<String, List<String>>> DROP = of("drop", ANY, TraceOption::byColumn);

    /** Which of day and month comes first, where the year is last. */
    public enum DateOrder {
        DMY,
        MDY
    }

    /** What stands before the decimals. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** What the first two numbers are, in a cell that holds a whole position. */
    public enum PositionOrder {
        LAT_LON,
        LON_LAT,
        X_Y
    }

    /** When a node is present, in the formats whose nodes neither enter nor leave. */
    public enum Presence {
        /** As the format has it. */
        ALWAYS,
        /** From the first time that the file lists for it to the last. */
        LISTED
    }

    private final String key;
    private final Set<Content> contents;
    private final Function<Value, T> reader;

    private TraceOption(String key, Set<Content> contents, Function<Value, T> reader) {
        this.key = key;
        this.contents = contents;
        this.reader = reader;
    }

    public static List<TraceOption<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    public String key() {
        return key;
    }

    /** Its value in a section. For a file that lacks the option, the key stays unknown. */
    Optional<T> in(Section keys, Content content) {
        return contents.contains(content) ? keys.optional(key).map(reader) : Optional.empty();
    }

    boolean isForTables() {
        return ALL.indexOf(this) >= ALL.indexOf(SKIP_ROWS);
    }

    private static <T> TraceOption<T> of(String key, Set<Content> contents, Function<Value, T> reader) {
        TraceOption<T> option = new TraceOption<>(key, contents, reader);
        ALL.add(option);
        return option;
    }

    private static TraceOption<Double> number(String key, Set<Content> contents, double least, double most) {
        return of(key, contents, value -> value.number(Range.of(least, most)));
    }

    private static <E extends Enum<E>> TraceOption<E> choice(String key, Set<Content> contents, Class<E> type) {
        return of(key, contents, value -> value.choice(type));
    }

    private static TraceOption<Unit> unit(String key, Set<Content> contents, Unit.Kind kind) {
        return of(key, contents, value -> Unit.read(value, kind));
    }

    /** By a column's name or number: texts, numbers, or ranges of numbers such as 1..5. */
    private static Map<String, List<String>> byColumn(Value given) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        given.entries("values by column, as in {lost: 1} or {radio: [LTE, NR]}")
                .forEach((column, listed) -> values.put(column, TraceOptions.texts(listed)));
        return values;
    }

    /** A space stands for any run of blanks. */
    private static char delimiter(Value value) {
        String text = value.text();
        Character named = DELIMITERS.get(text.toLowerCase(Locale.ROOT));
        if (named != null) {
            return named;
        }
        if (!text.matches("[^\\p{Alnum}\"#.+\\-\r\n]") || text.length() != 1) {
            throw value.expected("comma, semicolon, tab, space, pipe, or one sign in quotes");
        }
        return text.charAt(0);
    }

    private static ZoneId zone(Value value) {
        String name = value.text();
        try {
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .orElse(name));
        } catch (DateTimeException e) {
            throw value.expected("a zone such as Europe/Vienna, America/New_York or UTC");
        }
    }
}
