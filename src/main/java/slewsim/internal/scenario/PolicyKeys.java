package slewsim.internal.scenario;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import slewsim.internal.actuator.MountedArray;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.plugin.Catalog;
import slewsim.policy.Option;
import slewsim.policy.PolicyProvider;

/** The key {@code policy}: a name, or a name with options. */
record PolicyKeys(Catalog catalog) {
    private static final Node DEFAULT = Node.word("saho");

    PolicyChoice read(Section root, MountedArray mounted) {
        Section policy = root.section("policy", "name");
        PolicyProvider provider = provider(policy);
        Map<String, Object> values = new HashMap<>();
        provider.options().forEach(option -> values.put(option.name(), value(policy, option, mounted)));
        return new PolicyChoice(provider, Map.copyOf(values));
    }

    /** See {@link ScenarioReader#withPolicy}. */
    Node replace(Node scenario, Node policy) {
        Node.Mapping root = scenario instanceof Node.Mapping mapping
                ? mapping
                : Section.of(scenario).finish();
        Node.Mapping wanted = policy instanceof Node.Mapping mapping
                ? mapping
                : Node.Mapping.empty(policy.place()).with("name", policy);
        Map<String, Node> merged = new LinkedHashMap<>(wanted.entries());
        if (root.entries().get("policy") instanceof Node.Mapping old) {
            Set<String> dropped = isOnOffer(old) ? optionNames(old) : new HashSet<>(old.parts());
            dropped.removeAll(optionNames(wanted));
            old.entries().forEach((option, value) -> {
                if (!dropped.contains(option)) {
                    merged.putIfAbsent(option, value);
                }
            });
        }
        return root.with("policy", new Node.Mapping(merged, wanted.place()));
    }

    /** Saved results may name a policy whose code is not loaded now. */
    private boolean isOnOffer(Node.Mapping policy) {
        return !(policy.entries().get("name") instanceof Node.Scalar name)
                || catalog.policy(name.text()).isPresent();
    }

    private Set<String> optionNames(Node.Mapping policy) {
        return provider(new Section(new Value("policy", policy))).options().stream()
                .map(Option::name)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private PolicyProvider provider(Section policy) {
        List<String> names =
                catalog.policies().stream().map(PolicyProvider::name).toList();
        String hint = "; a policy of your own needs its Java file, or --plugins, on the command line";
        return catalog.policy(policy.value("name", DEFAULT).oneOf(names, hint)).orElseThrow();
    }

    private static Object value(Section policy, Option<?> option, MountedArray mounted) {
        Object fallback = option.defaultValue();
        if (fallback instanceof List<?>) {
            return policy.optional(option.name())
                    .map(list -> Boresights.read(list, mounted))
                    .orElse(List.of());
        }
        if (fallback instanceof Double number) {
            Range range =
                    Range.of(Math.max(option.least(), -Double.MAX_VALUE), Math.min(option.most(), Double.MAX_VALUE));
            return policy.number(option.name(), number, Double.isInfinite(option.most()) ? range.orInfinite() : range);
        }
        if (fallback instanceof Enum<?> constant) {
            return policy.value(option.name(), Node.of(constant)).choice(constant.getDeclaringClass());
        }
        return policy.flag(option.name(), fallback.equals(true));
    }
}
