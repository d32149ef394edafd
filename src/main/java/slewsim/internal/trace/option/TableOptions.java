package slewsim.internal.trace.option;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;

/**
 * How to read a CSV trace.
 *
 * @param delimiter a space stands for any run of blanks
 * @param columns by name or 0-based number, or {@link #NONE}
 */
public record TableOptions(
        Optional<Boolean> header,
        Optional<Character> delimiter,
        Optional<DecimalMark> decimal,
        Optional<DateOrder> dateOrder,
        Optional<Unit> timeUnit,
        Optional<Unit> lengthUnit,
        Optional<Unit> altUnit,
        Map<Role, String> columns) {
    /** Says that no column has a role, whatever the header suggests. */
    public static final String NONE = "none";

    private static final Map<String, Character> DELIMITERS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "space", ' ', "pipe", '|');

    static TableOptions read(Section keys) {
        Map<Role, String> columns = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            keys.optional(role.toString()).ifPresent(value -> columns.put(role, value.text()));
        }
        return new TableOptions(
                keys.optional("header").map(Value::flag),
                keys.optional("delimiter").map(TableOptions::delimiter),
                keys.optional("decimal").map(value -> value.choice(DecimalMark.class)),
                keys.optional("date_order").map(value -> value.choice(DateOrder.class)),
                keys.optional("time_unit").map(value -> Unit.read(value, Unit.Kind.TIME)),
                keys.optional("length_unit").map(value -> Unit.read(value, Unit.Kind.LENGTH)),
                keys.optional("alt_unit").map(value -> Unit.read(value, Unit.Kind.LENGTH)),
                Collections.unmodifiableMap(columns));
    }

    /** Whether any is set. */
    public boolean given() {
        return !columns.isEmpty()
                || Stream.of(header, delimiter, decimal, dateOrder, timeUnit, lengthUnit, altUnit)
                        .anyMatch(Optional::isPresent);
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
