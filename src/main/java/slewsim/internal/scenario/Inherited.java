package slewsim.internal.scenario;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;

/**
 * Reads keys that stand at the top of a scenario and that an entry of {@code users} may override. What an entry
 * inherits is not filled in, so in a saved scenario it still follows the shared value.
 *
 * @param shared the section at the top, as it was read; null if this is that section
 */
record Inherited(Section section, @Nullable Node shared) {
    /** An entry's section over this one, which has been read. */
    Inherited overriddenBy(Section own) {
        return new Inherited(own, section.finish());
    }

    Optional<Value> optional(String key) {
        return section.optional(key)
                .or(() -> Optional.ofNullable(shared)
                        .flatMap(top -> top.child(key))
                        .map(node -> new Value(key, node)));
    }

    Value value(String key, Node usual) {
        return shared == null ? section.value(key, usual) : optional(key).orElse(new Value(key, usual));
    }

    double number(String key, double usual, Range range) {
        return value(key, Node.of(usual)).number(range);
    }

    <E extends Enum<E>> E choice(String key, E usual) {
        return value(key, Node.of(usual)).choice(usual.getDeclaringClass());
    }
}
