package slewsim.internal.scenario;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Value;
import slewsim.internal.input.YamlWriter;

/** A station's own {@code array}, {@code actuator}, {@code policy} and {@code edge}, over those at the scenario's top. */
final class OwnKeys {
    private static final String POLICY = "policy";

    /** The sections that make up a station's equipment. */
    static final List<String> SECTIONS = List.of("array", "actuator", POLICY, "edge");

    private final Section entry;
    private final Map<String, Value> written = new LinkedHashMap<>();

    OwnKeys(Section entry) {
        this.entry = entry;
        SECTIONS.forEach(key -> entry.optional(key).ifPresent(value -> written.put(key, value)));
    }

    boolean isEmpty() {
        return written.isEmpty();
    }

    boolean has(String section) {
        return written.containsKey(section);
    }

    /** The shared sections with these keys in them. A null removes a shared key, and another policy drops the options that it lacks. */
    Section over(Node.Mapping shared, PolicyKeys policies) {
        Node.Mapping merged = shared;
        String path = "";
        for (Map.Entry<String, Value> own : written.entrySet()) {
            String key = own.getKey();
            Value value = own.getValue();
            path = value.key().substring(0, value.key().length() - key.length() - 1);
            if (key.equals(POLICY) && namesPolicy()) {
                merged = (Node.Mapping) policies.replace(merged, value.node());
            } else {
                for (Map.Entry<String, Value> change :
                        value.entries("keys and values, as in {key: value}").entrySet()) {
                    merged = (Node.Mapping) new Setting(
                                    List.of(key, change.getKey()),
                                    change.getValue().node())
                            .applyTo(merged, merged);
                }
            }
        }
        return new Section(new Value(path, merged));
    }

    /** Whether it has a policy of its own, and not only options for the shared one. */
    boolean namesPolicy() {
        Value policy = written.get(POLICY);
        return policy != null
                && !(policy.node() instanceof Node.Mapping keys
                        && !keys.entries().containsKey("name"));
    }

    /**
     * Records what a saved scenario needs for this station. There the shared sections have their defaults filled in,
     * which would override a preset here, or clash with another mount. So it gets every key that came out differently.
     */
    void record(Node.Mapping sharedResolved, Node.Mapping ownResolved) {
        for (String section : SECTIONS) {
            Map<String, Node> shared =
                    sharedResolved.child(section).orElse(Node.Mapping.EMPTY).entries();
            Map<String, Node> own =
                    ownResolved.child(section).orElse(Node.Mapping.EMPTY).entries();
            Value value = written.get(section);
            Set<String> stated =
                    new HashSet<>(value == null ? List.of() : value.node().parts());
            if (section.equals(POLICY) && namesPolicy()) {
                stated.add("name");
            }
            Map<String, Node> kept = new LinkedHashMap<>(own);
            kept.entrySet()
                    .removeIf(key -> !stated.contains(key.getKey()) && same(key.getValue(), shared.get(key.getKey())));
            if (!section.equals(POLICY)) {
                shared.forEach((key, inherited) -> {
                    if (!DerivedDefaults.isOne(inherited)) {
                        shutOut(key, own.get(key), kept);
                    }
                });
            }
            if (value != null || !kept.isEmpty()) {
                entry.record(section, new Node.Mapping(kept, Place.DEFAULT));
            }
        }
    }

    /** Keeps a shared value from a station that came out without it. */
    private static void shutOut(String key, @Nullable Node own, Map<String, Node> kept) {
        if (own == null) {
            kept.put(key, Node.word("null"));
        } else if (DerivedDefaults.isOne(own)) {
            kept.replace(key, DerivedDefaults.overriding(own));
        }
    }

    private static boolean same(Node one, @Nullable Node other) {
        return other != null && YamlWriter.write(one).equals(YamlWriter.write(other));
    }
}
