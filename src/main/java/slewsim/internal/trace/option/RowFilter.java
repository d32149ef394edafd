package slewsim.internal.trace.option;

import java.util.ArrayList;
import java.util.List;
import slewsim.internal.input.Node;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;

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
