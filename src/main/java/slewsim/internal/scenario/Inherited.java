package slewsim.internal.scenario;

import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;

/**
 * Reads keys that stand at the top of a scenario and that an entry of {@code users} may override. What an entry
 * inherits is not filled in, so in a saved scenario it still follows the shared value.
 *
 * @param shared whether this is the section at the top
 */
record Inherited(Section section, boolean shared) {

    Value value(String key, Node inherited) {
        return shared ? section.value(key, inherited) : section.optional(key).orElse(new Value(key, inherited));
    }

    double number(String key, double inherited, Range range) {
        return shared
                ? section.number(key, inherited, range)
                : section.optional(key).map(value -> value.number(range)).orElse(inherited);
    }

    <E extends Enum<E>> E choice(String key, E inherited) {
        return value(key, Node.of(inherited)).choice(inherited.getDeclaringClass());
    }
}
