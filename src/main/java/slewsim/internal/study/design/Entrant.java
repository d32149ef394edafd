package slewsim.internal.study.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Value;

/**
 * One entry of {@code study.policies}.
 *
 * @param policy the policy's name and the options that the entry pins
 */
record Entrant(String label, Node.Mapping policy) {
    static final String LABEL = "label";
    private static final String NAME = "name";

    static List<Entrant> readAll(Value policies) {
        List<Value> items = policies.items("a list of policies, as in [static, saho]");
        if (items.isEmpty()) {
            throw policies.expected("at least one policy");
        }
        Map<String, Entrant> entrants = new LinkedHashMap<>();
        for (Value item : items) {
            Entrant entrant = read(item);
            if (entrants.putIfAbsent(entrant.label().toLowerCase(Locale.ROOT), entrant) != null) {
                throw item.error(Spelling.quote(entrant.label())
                        + " comes twice; tell them apart with a label, as in {name: saho, fit: 0.5, label: careful}");
            }
        }
        return List.copyOf(entrants.values());
    }

    /** The entrant of a study that lists none: the scenario's own policy, with nothing pinned. */
    static Entrant named(String name) {
        return new Entrant(name, Node.Mapping.empty(Place.DEFAULT).with(NAME, Node.word(name)));
    }

    /** Whether a setting is of one of a policy's options, which only some entrants may have. */
    static boolean isOption(Setting setting) {
        return setting.path().size() > 1
                && setting.path().get(0).equals("policy")
                && !setting.path().get(1).equals(NAME);
    }

    boolean pins(String option) {
        return policy.entries().containsKey(option);
    }

    private static Entrant read(Value item) {
        Node.Mapping given = item.node() instanceof Node.Mapping mapping
                ? mapping
                : Node.Mapping.empty(item.node().place()).with(NAME, item.node());
        Section keys = new Section(new Value(item.key(), given));
        String name = keys.required(NAME).text();
        Node.Mapping policy = given.without(LABEL);
        String options = policy.without(NAME).entries().entrySet().stream()
                .map(option -> " " + option.getKey() + "=" + FlowYaml.write(option.getValue()))
                .collect(Collectors.joining());
        String label = keys.optional(LABEL).map(Value::text).orElse(name + options);
        if (label.chars().anyMatch(Character::isISOControl)) {
            throw keys.error(LABEL, "expected a name on one line");
        }
        if (label.contains(";")) {
            throw keys.error(LABEL, "expected a name without ';', which parts the leaders in winners.csv");
        }
        return new Entrant(label, policy);
    }
}
