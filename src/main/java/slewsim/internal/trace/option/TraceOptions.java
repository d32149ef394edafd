package slewsim.internal.trace.option;

import static slewsim.internal.trace.option.TraceOption.ALT_UNIT;
import static slewsim.internal.trace.option.TraceOption.AXES;
import static slewsim.internal.trace.option.TraceOption.LENGTH_UNIT;
import static slewsim.internal.trace.option.TraceOption.TIME_FORMAT;
import static slewsim.internal.trace.option.TraceOption.TIME_UNIT;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import slewsim.internal.input.Section;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Value;
import slewsim.internal.trace.option.TraceOptions.Content;

/**
 * How to read a file. What is absent is detected. Equal options read a file to the same trace.
 *
 * @param columns by name or 0-based number, or {@link #NONE}. A time or an id may have several
 */
public record TraceOptions(Content content, Map<TraceOption<?>, Object> values, Map<Role, List<String>> columns) {
    /** Says that no column has a role, whatever the header suggests. */
    public static final String NONE = "none";

    private static final Set<Role> HORIZONTAL = Set.of(Role.X, Role.Y, Role.LAT, Role.LON, Role.POSITION);

    private static final Set<Role> VERTICAL = Set.of(Role.Z, Role.ALT);

    /** What a table's rows are. That decides which options it has. */
    public enum Content {
        TRACE("trace", Role.TIME, Role.ID, Role.X, Role.Y, Role.Z, Role.LAT, Role.LON, Role.ALT, Role.POSITION),
        SITES("stations", Role.ID, Role.X, Role.Y, Role.Z, Role.LAT, Role.LON, Role.ALT, Role.POSITION),
        TASKS("workload", Role.TIME, Role.ID, Role.SIZE, Role.DEADLINE),
        /** A ray tracer's, whose columns have fixed names. It has no options, and so stands for any file that has none. */
        PATHS("paths");

        private final String section;

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<Role> roles;

        Content(String section, Role... roles) {
            this.section = section;
            this.roles = List.of(roles);
        }

        /** The scenario's key under which its options are written. */
        public String section() {
            return section;
        }
    }

    /** The file formats that slewsim reads. */
    public enum Format {
        CSV,
        NS2,
        SUMO_FCD,
        BONNMOTION,
        ONE,
        GPX,
        ETH_UCY;

        /** Whether users stay where they are after their last move. */
        public boolean usersStay() {
            return this == NS2 || this == BONNMOTION || this == ONE;
        }

        /** The name that the option {@code format} takes. */
        @Override
        public String toString() {
            return Spelling.of(this).replace('_', '-');
        }
    }

    /** Reads the options of a {@code trace} section. */
    public static TraceOptions read(Section keys) {
        return read(keys, Content.TRACE);
    }

    /** Reads the options from the section that names the file. */
    public static TraceOptions read(Section keys, Content content) {
        Map<TraceOption<?>, Object> values = new HashMap<>();
        TraceOption.all().forEach(option -> option.in(keys, content).ifPresent(value -> values.put(option, value)));
        Map<Role, List<String>> columns = new EnumMap<>(Role.class);
        for (Role role : content.roles) {
            boolean several = role == Role.TIME || role == Role.ID;
            keys.optional(role.toString())
                    .ifPresent(value -> columns.put(role, several ? texts(value) : List.of(value.text())));
        }
        TraceOptions options = new TraceOptions(content, values, columns);
        if (options.has(TIME_FORMAT) && options.get(TIME_UNIT).orElse(Unit.DATETIME) != Unit.DATETIME) {
            throw keys.error("time_format", "cannot be used with time_unit, which is for times that are counts");
        }
        return options;
    }

    @SuppressWarnings("unchecked") // Only the option itself has read its value.
    public <T> Optional<T> get(TraceOption<T> option) {
        return Optional.ofNullable((T) values.get(option));
    }

    public boolean has(TraceOption<?> option) {
        return values.containsKey(option);
    }

    /** Whether an option is given with this value. */
    public <T> boolean is(TraceOption<T> option, T value) {
        return value.equals(values.get(option));
    }

    /** Whether any is set that only a table has. */
    public boolean speakOfTable() {
        return !columns.isEmpty() || values.keySet().stream().anyMatch(TraceOption::isForTables);
    }

    /** Whether an option picks a column for any coordinate. */
    public boolean choosesPosition() {
        return chooses(HORIZONTAL) || chooses(VERTICAL);
    }

    /**
     * These options, and {@code defaults} for the rest. A default is dropped where it speaks of a column that these options
     * replace, since its unit or direction may not hold for the new one.
     */
    public TraceOptions withDefaults(TraceOptions defaults) {
        Map<Role, List<String>> chosen = new HashMap<>(defaults.columns);
        Stream.of(HORIZONTAL, VERTICAL).filter(this::chooses).forEach(chosen.keySet()::removeAll);
        chosen.putAll(columns);
        Map<TraceOption<?>, Object> merged = new HashMap<>(defaults.values);
        if (has(TIME_FORMAT) || !Objects.equals(chosen.get(Role.TIME), defaults.columns.get(Role.TIME))) {
            merged.keySet().removeAll(Set.of(TIME_FORMAT, TIME_UNIT));
        }
        merged.keySet()
                .removeIf(option ->
                        (option.equals(ALT_UNIT) && has(LENGTH_UNIT)) || (option.equals(AXES) && choosesPosition()));
        merged.putAll(values);
        return new TraceOptions(content, merged, chosen);
    }

    /** One text, or a list of at least one. */
    static List<String> texts(Value value) {
        return value.texts().isEmpty() ? List.of(value.text()) : value.texts();
    }

    private boolean chooses(Set<Role> roles) {
        return !Collections.disjoint(roles, columns.keySet());
    }
}
