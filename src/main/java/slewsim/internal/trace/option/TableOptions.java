package slewsim.internal.trace.option;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;

/**
 * How to read a trace that is a table.
 *
 * @param delimiter a space stands for any run of blanks
 * @param missing what a coordinate's cell holds where it has no value
 * @param columns by name or 0-based number, or {@link #NONE}. A time or an id may have several
 */
public record TableOptions(
        Optional<Long> skipRows,
        Optional<Boolean> header,
        Optional<Character> delimiter,
        Optional<DecimalMark> decimal,
        Optional<String> missing,
        Optional<DateOrder> dateOrder,
        Optional<TimeFormat> timeFormat,
        Optional<Unit> timeUnit,
        Optional<Unit> lengthUnit,
        Optional<Unit> altUnit,
        Optional<Unit> angleUnit,
        Optional<Axes> axes,
        Optional<PositionOrder> positionOrder,
        Map<Role, List<String>> columns) {
    /** Says that no column has a role, whatever the header suggests. */
    public static final String NONE = "none";

    private static final Set<Role> HORIZONTAL = Set.of(Role.X, Role.Y, Role.LAT, Role.LON, Role.POSITION);
    private static final Set<Role> VERTICAL = Set.of(Role.Z, Role.ALT);
    private static final Map<String, Character> DELIMITERS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "space", ' ', "pipe", '|');

    /** Reads these options from the keys of a {@code trace} section. */
    public static TableOptions read(Section keys) {
        Map<Role, List<String>> columns = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            keys.optional(role.toString()).ifPresent(value -> columns.put(role, names(role, value)));
        }
        if (keys.has("time_format")
                && keys.has("time_unit")
                && Unit.read(keys.required("time_unit"), Unit.Kind.TIME) != Unit.DATETIME) {
            throw keys.error("time_format", "cannot be used with time_unit, which is for times that are counts");
        }
        return new TableOptions(
                keys.optional("skip_rows").map(value -> value.integer(0, 10_000)),
                keys.optional("header").map(Value::flag),
                keys.optional("delimiter").map(TableOptions::delimiter),
                keys.optional("decimal").map(value -> value.choice(DecimalMark.class)),
                keys.optional("missing").map(Value::text),
                keys.optional("date_order").map(value -> value.choice(DateOrder.class)),
                keys.optional("time_format").map(TimeFormat::read),
                keys.optional("time_unit").map(value -> Unit.read(value, Unit.Kind.TIME)),
                keys.optional("length_unit").map(value -> Unit.read(value, Unit.Kind.LENGTH)),
                keys.optional("alt_unit").map(value -> Unit.read(value, Unit.Kind.LENGTH)),
                keys.optional("angle_unit").map(value -> Unit.read(value, Unit.Kind.ANGLE)),
                keys.optional("axes").map(Axes::read),
                keys.optional("position_order").map(value -> value.choice(PositionOrder.class)),
                Collections.unmodifiableMap(columns));
    }

    /** Whether any is set. */
    public boolean given() {
        return !columns.isEmpty()
                || Stream.of(
                                skipRows,
                                header,
                                delimiter,
                                decimal,
                                missing,
                                dateOrder,
                                timeFormat,
                                timeUnit,
                                lengthUnit,
                                altUnit,
                                angleUnit,
                                axes,
                                positionOrder)
                        .anyMatch(Optional::isPresent);
    }

    /** Whether an option picks a column for any coordinate. */
    public boolean choosesPosition() {
        return chooses(HORIZONTAL) || chooses(VERTICAL);
    }

    /**
     * These options, and {@code defaults} for the rest. A default is dropped where it speaks of a column that these
     * options replace, since its unit or direction may not hold for the new one.
     */
    public TableOptions withDefaults(TableOptions defaults) {
        Map<Role, List<String>> merged = new EnumMap<>(Role.class);
        merged.putAll(defaults.columns);
        Stream.of(HORIZONTAL, VERTICAL).filter(this::chooses).forEach(merged.keySet()::removeAll);
        merged.putAll(columns);
        boolean sameTime =
                timeFormat.isEmpty() && Objects.equals(merged.get(Role.TIME), defaults.columns.get(Role.TIME));
        return new TableOptions(
                skipRows.or(defaults::skipRows),
                header.or(defaults::header),
                delimiter.or(defaults::delimiter),
                decimal.or(defaults::decimal),
                missing.or(defaults::missing),
                dateOrder.or(defaults::dateOrder),
                sameTime ? defaults.timeFormat : timeFormat,
                sameTime ? timeUnit.or(defaults::timeUnit) : timeUnit,
                lengthUnit.or(defaults::lengthUnit),
                lengthUnit.isPresent() ? altUnit : altUnit.or(defaults::altUnit),
                angleUnit.or(defaults::angleUnit),
                choosesPosition() ? axes : axes.or(defaults::axes),
                positionOrder.or(defaults::positionOrder),
                Collections.unmodifiableMap(merged));
    }

    private boolean chooses(Set<Role> roles) {
        return !Collections.disjoint(roles, columns.keySet());
    }

    private static List<String> names(Role role, Value value) {
        if ((role == Role.TIME || role == Role.ID)
                && value.node() instanceof Node.Sequence list
                && !list.items().isEmpty()) {
            return value.items("a list of columns").stream().map(Value::text).toList();
        }
        return List.of(value.text());
    }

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
}
