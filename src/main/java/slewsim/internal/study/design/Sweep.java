package slewsim.internal.study.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import slewsim.internal.input.Node;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Value;
import slewsim.internal.numeric.Decimal;

/** A varied key, with the setting that gives it each of its values. */
record Sweep(Factor factor, List<Setting> settings) {
    private static final Map<String, String> FIXED_KEYS = Map.of(
            "policy", "list policies with --policies or study.policies",
            "policy.name", "list policies with --policies or study.policies",
            "replication", "give their number with --replications or study.replications");

    /** Reads the keys of {@code study.vary}, in their order. */
    static List<Sweep> readAll(Value vary) {
        if (!(vary.node() instanceof Node.Mapping keys)) {
            throw vary.expected("keys with their values, as in {actuator.speed_deg_s: [360, 720]}");
        }
        List<Sweep> sweeps = new ArrayList<>();
        keys.entries().forEach((key, values) -> {
            Sweep sweep = read(key, new Value(vary.key() + "." + key, values));
            sweeps.forEach(earlier -> sweep.refuseToOverwrite(earlier.settings().get(0)));
            sweeps.add(sweep);
        });
        return sweeps;
    }

    /** Throws if varying this key would silently undo a setting that is made before it. */
    void refuseToOverwrite(Setting earlier) {
        if ((earlier.key() + ".").startsWith(factor.key() + ".")) {
            throw earlier.value()
                    .place()
                    .error(earlier.key() + " would have no effect, since " + factor.key()
                            + " is varied; choose its values with --vary " + factor.key() + "=...");
        }
    }

    List<String> path() {
        return settings.get(0).path();
    }

    Setting at(Point point) {
        return settings.get(point.position(factor));
    }

    private static Sweep read(String key, Value given) {
        if (FIXED_KEYS.containsKey(key) || (key + ".").startsWith("study.")) {
            throw given.error("cannot be varied; " + FIXED_KEYS.getOrDefault(key, "vary a key of the scenario"));
        }
        if (given.node() instanceof Node.Mapping
                || (given.node() instanceof Node.Scalar scalar && scalar.isNull())
                || (given.node() instanceof Node.Sequence list && list.items().isEmpty())) {
            throw given.expected("a list of values or a range, under a dotted key such as actuator.speed_deg_s");
        }
        List<Value> items = given.node() instanceof Node.Sequence ? given.items("a list") : List.of(given);
        List<Node> values =
                items.stream().flatMap(item -> Ranges.expand(item).stream()).toList();
        List<String> texts = values.stream().map(FlowYaml::write).toList();
        Set<String> seen = new HashSet<>();
        for (String text : texts) {
            double number = Ranges.finiteNumber(text);
            if (!seen.add(Double.isNaN(number) ? text : Decimal.exact(number))) {
                throw given.error("the value " + Spelling.quote(text) + " comes twice");
            }
        }
        return new Sweep(
                new Factor(key, texts),
                values.stream().map(value -> Setting.of(key, value)).toList());
    }
}
