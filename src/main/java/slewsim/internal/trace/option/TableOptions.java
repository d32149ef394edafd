package slewsim.internal.trace.option;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Section;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Value;

/**
 * How to read a table.
 *
 * @param delimiter a space stands for any run of blanks
 * @param missing what a coordinate's cell holds where it has no value
 * @param columns by name or 0-based number, or {@link #NONE}. A time or an id may have several
 */
public record TableOptions(
        Content content,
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
        Optional<Unit> sizeUnit,
        Optional<Unit> deadlineUnit,
        List<RowFilter> filters,
        Map<Role, List<String>> columns) {
    /** Says that no column has a role, whatever the header suggests. */
    public static final String NONE = "none";

    private static final Set<Role> HORIZONTAL = Set.of(Role.X, Role.Y, Role.LAT, Role.LON, Role.POSITION);
    private static final Set<Role> VERTICAL = Set.of(Role.Z, Role.ALT);
    private static final Map<String, Character> DELIMITERS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "space", ' ', "pipe", '|');

    /** What a column of a table can mean. */
    public enum Role {
        TIME,
        ID,
        X,
        Y,
        Z,
        LAT,
        LON,
        ALT,
        /** A whole position in one cell. */
        POSITION,
        /** Of a task. */
        SIZE,
        DEADLINE;

        /** The option that names this role's column. */
        @Override
        public String toString() {
            return Spelling.of(this);
        }
    }

    /** What a table's rows are. That decides which options it has. */
    public enum Content {
        TRACE("trace", EnumSet.range(Role.TIME, Role.POSITION)),
        SITES("stations", EnumSet.range(Role.ID, Role.POSITION)),
        TASKS("workload", EnumSet.of(Role.TIME, Role.ID, Role.SIZE, Role.DEADLINE));

        private final String section;

        @SuppressWarnings("ImmutableEnumChecker")
        private final Set<Role> roles;

        Content(String section, Set<Role> roles) {
            this.section = section;
            this.roles = roles;
        }

        /** An option of a role, which is an unknown key for a table without that role. */
        Optional<Value> option(Section keys, Role role, String key) {
            return roles.contains(role) ? keys.optional(key) : Optional.empty();
        }

        /** The readers' messages name options as {@code trace.KEY}. This names them where they are written. */
        public String reworded(String message) {
            return message.replaceAll("(?<= )trace\\.(?=[a-z])", section + ".");
        }
    }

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

    /** Reads these options from the section that names the file. */
    public static TableOptions read(Section keys, Content content) {
        Map<Role, List<String>> columns = new EnumMap<>(Role.class);
        for (Role role : content.roles) {
            keys.optional(role.toString())
                    .ifPresent(value -> columns.put(
                            role, role == Role.TIME || role == Role.ID ? texts(value) : List.of(value.text())));
        }
        Optional<Unit> timeUnit =
                content.option(keys, Role.TIME, "time_unit").map(value -> Unit.read(value, Unit.Kind.TIME));
        if (keys.has("time_format") && timeUnit.orElse(Unit.DATETIME) != Unit.DATETIME) {
            throw keys.error("time_format", "cannot be used with time_unit, which is for times that are counts");
        }
        return new TableOptions(
                content,
                keys.optional("skip_rows").map(value -> value.integer(0, 10_000)),
                keys.optional("header").map(Value::flag),
                keys.optional("delimiter").map(TableOptions::delimiter),
                keys.optional("decimal").map(value -> value.choice(DecimalMark.class)),
                content.option(keys, Role.X, "missing").map(Value::text),
                content.option(keys, Role.TIME, "date_order").map(value -> value.choice(DateOrder.class)),
                content.option(keys, Role.TIME, "time_format").map(TimeFormat::read),
                timeUnit,
                content.option(keys, Role.X, "length_unit").map(value -> Unit.read(value, Unit.Kind.LENGTH)),
                content.option(keys, Role.ALT, "alt_unit").map(value -> Unit.read(value, Unit.Kind.LENGTH)),
                content.option(keys, Role.LAT, "angle_unit").map(value -> Unit.read(value, Unit.Kind.ANGLE)),
                content.option(keys, Role.X, "axes").map(Axes::read),
                content.option(keys, Role.POSITION, "position_order").map(value -> value.choice(PositionOrder.class)),
                content.option(keys, Role.SIZE, "size_unit").map(value -> Unit.read(value, Unit.Kind.SIZE)),
                content.option(keys, Role.DEADLINE, "deadline_unit").map(value -> Unit.read(value, Unit.Kind.TIME)),
                RowFilter.read(keys),
                Collections.unmodifiableMap(columns));
    }

    /** Whether any is set. */
    public boolean given() {
        return !columns.isEmpty()
                || !filters.isEmpty()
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
                content,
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
                sizeUnit,
                deadlineUnit,
                filters,
                Collections.unmodifiableMap(merged));
    }

    private boolean chooses(Set<Role> roles) {
        return !Collections.disjoint(roles, columns.keySet());
    }

    /** One text, or a list of them. */
    static List<String> texts(Value value) {
        return value.node() instanceof Node.Sequence list && !list.items().isEmpty()
                ? value.items("a list").stream().map(Value::text).toList()
                : List.of(value.text());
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

    /**
     * One column's entry under the option "keep" or "drop".
     *
     * @param column by name or 0-based number
     * @param values each a text, a number, or a range of numbers such as 1..5
     */
    public record RowFilter(boolean keeps, String column, List<String> values) {
        static List<RowFilter> read(Section keys) {
            List<RowFilter> filters = new ArrayList<>();
            for (String key : List.of("keep", "drop")) {
                keys.optional(key).ifPresent(given -> {
                    if (!(given.node() instanceof Node.Mapping byColumn)) {
                        throw given.expected("values by column, as in {lost: 1} or {radio: [LTE, NR]}");
                    }
                    byColumn.entries()
                            .forEach((column, node) -> filters.add(new RowFilter(
                                    key.equals("keep"),
                                    column,
                                    TableOptions.texts(new Value(given.key() + "." + column, node)))));
                });
            }
            return List.copyOf(filters);
        }

        public String option() {
            return keeps ? "keep" : "drop";
        }
    }
}
