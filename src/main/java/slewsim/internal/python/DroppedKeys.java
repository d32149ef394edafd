package slewsim.internal.python;

import java.util.List;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Setting;

/**
 * Finds the keys that a scenario loses when a dict replaces one of its sections. A dict that names a policy, or another
 * model than the section had, is meant to start afresh, and so loses none.
 */
final class DroppedKeys {
    /** The keys that say what a section is. A single word in place of the section stands for one of them. */
    private static final List<String> KINDS = List.of("name", "model", "file");

    private DroppedKeys() {}

    /** Each as a dotted key. */
    static Stream<String> of(Node document, Setting setting) {
        return document.at(setting.key()).stream().flatMap(old -> between(old, setting.value(), setting.key()));
    }

    private static Stream<String> between(Node old, Node fresh, String key) {
        if (!(fresh instanceof Node.Mapping section) || startsAfresh(old, section, key)) {
            return Stream.empty();
        }
        if (old instanceof Node.Mapping before) {
            return before.entries().entrySet().stream().flatMap(entry -> {
                String inner = key + "." + entry.getKey();
                Node kept = section.entries().get(entry.getKey());
                return kept == null ? Stream.of(inner) : between(entry.getValue(), kept, inner);
            });
        }
        return old instanceof Node.Scalar word
                        && !word.isNull()
                        && KINDS.stream().noneMatch(section.entries()::containsKey)
                ? Stream.of(key + ": " + word.text())
                : Stream.empty();
    }

    private static boolean startsAfresh(Node old, Node fresh, String key) {
        if (("." + key).endsWith(".policy")) {
            return fresh.child("name").isPresent();
        }
        return Stream.of("name", "model")
                .anyMatch(kind -> old.child(kind)
                        .flatMap(before ->
                                fresh.child(kind).filter(now -> !now.text().equalsIgnoreCase(before.text())))
                        .isPresent());
    }
}
