package slewsim.internal.study.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Value;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;

/**
 * One entry of {@code study.vary}: a key with its values, or an axis of any name whose values have labels.
 *
 * @param values for each, the changes that it makes to the scenario
 * @param labelled whether the values are written as {@code {label: 30, set: {...}}}
 */
record Sweep(Factor factor, List<Changes> values, boolean labelled) {
    private static final Map<String, String> FIXED_KEYS = Map.of(
            "policy", "list policies with --policies or study.policies",
            "policy.name", "list policies with --policies or study.policies",
            "replication", "give their number with --replications or study.replications");

    /** Reads the keys of {@code study.vary}, in their order. */
    static List<Sweep> readAll(Value vary) {
        List<Sweep> sweeps = new ArrayList<>();
        String allowed = "keys with their values, as in {actuator.speed_deg_s: [360, 720]}";
        vary.entries(allowed).forEach((key, values) -> {
            Sweep sweep = read(key, values);
            sweeps.stream()
                    .flatMap(Sweep::allSettings)
                    .forEach(earlier -> sweep.refuseIf(sweep.everSets(earlier.key()), earlier));
            sweeps.add(sweep);
        });
        return sweeps;
    }

    /**
     * A setting of an axis's values, as people type it: labelled values may stand in brackets, and a bare label picks that
     * value of the document's own axis. Any other setting stays as it is.
     */
    static Setting withLabels(Setting setting, Node document) {
        List<String> path = setting.path();
        if (path.size() != 3 || !path.subList(0, 2).equals(List.of(StudyReader.KEY, "vary"))) {
            return setting;
        }
        List<Value> given = new Value(setting.key(), setting.value()).oneOrMany();
        if (given.size() == 1 && given.get(0).oneOrMany().stream().anyMatch(Sweep::hasLabel)) {
            given = given.get(0).oneOrMany();
        }
        List<Value> own = document.at(StudyReader.KEY + ".vary").flatMap(axes -> axes.child(path.get(2))).stream()
                .flatMap(values -> new Value(setting.key(), values).oneOrMany().stream())
                .filter(Sweep::hasLabel)
                .toList();
        if (setting.value().isNull() || (own.isEmpty() && given.stream().noneMatch(Sweep::hasLabel))) {
            return setting;
        }
        Function<Value, String> label =
                value -> new Section(value).required(Arm.LABEL).text();
        List<Node> values = given.stream()
                .map(item -> (own.isEmpty() || hasLabel(item) ? item : item.choice(own, label)).node())
                .toList();
        return new Setting(path, new Node.Sequence(values, setting.value().place()));
    }

    /** Throws if every value would silently undo a setting that is made before it. */
    void refuseToOverwrite(Setting earlier) {
        refuseIf(alwaysSets(earlier.key()), earlier);
    }

    Stream<Setting> allSettings() {
        return values.stream().flatMap(value -> value.settings().stream());
    }

    private void refuseIf(boolean undone, Setting earlier) {
        if (undone) {
            throw Changes.error(
                    earlier,
                    " would have no effect, since " + factor.key() + " is varied"
                            + (labelled ? " and sets it" : "; choose its values with --vary " + factor.key() + "=..."));
        }
    }

    private boolean alwaysSets(String key) {
        return values.stream().allMatch(value -> value.replace(key));
    }

    private boolean everSets(String key) {
        return values.stream().anyMatch(value -> value.replace(key));
    }

    private static Sweep read(String key, Value given) {
        refuseFixed(key, given);
        List<Value> items = given.oneOrMany();
        if (given.node() instanceof Node.Mapping || given.node().isNull() || items.isEmpty()) {
            throw given.expected("a list of values or a range, under a dotted key such as actuator.speed_deg_s");
        }
        Sweep sweep = items.stream().anyMatch(Sweep::hasLabel) ? ofLabels(key, given, items) : ofValues(key, items);
        Set<String> seen = new HashSet<>();
        for (int position = 0; position < sweep.factor.values().size(); position++) {
            String text = sweep.factor.values().get(position);
            double number = sweep.factor.number(position);
            if (!seen.add(Double.isNaN(number) ? text : Decimal.exact(number))) {
                throw given.error("the value " + Spelling.quote(text) + " comes twice");
            }
        }
        return sweep;
    }

    private static Sweep ofValues(String key, List<Value> items) {
        List<Node> values =
                items.stream().flatMap(item -> Ranges.expand(item).stream()).toList();
        Stream<Changes> changes = values.stream().map(value -> new Changes(List.of(Setting.of(key, value))));
        return new Sweep(new Factor(key, values.stream().map(FlowYaml::write).toList()), changes.toList(), false);
    }

    private static Sweep ofLabels(String name, Value given, List<Value> items) {
        List<String> labels = new ArrayList<>();
        List<Changes> values = new ArrayList<>();
        for (Value item : items) {
            if (!hasLabel(item)) {
                throw item.expected("a label like the other values, as in {label: 30, set: {array.rows: 2}}");
            }
            Section keys = new Section(item);
            labels.add(Arm.label(keys.required(Arm.LABEL)));
            values.add(Changes.read(keys, Sweep::refuseFixed));
            keys.finish();
        }
        Sweep sweep = new Sweep(new Factor(name, labels), values, true);
        sweep.checkName(given);
        for (Setting option : new Changes(sweep.allSettings().toList()).ofOptions(true)) {
            if (!sweep.alwaysSets(option.key())) {
                throw given.error(option.key() + " is a policy's option, so every value must set it");
            }
        }
        return sweep;
    }

    /** The name heads a column and an axis, where it must not pass for a metric, or for a key that does not change. */
    private void checkName(Value given) {
        String name = factor.key();
        if (Stream.of(Metric.values()).map(Metric::key).anyMatch(name::equals)) {
            throw given.error("this is a metric's name; choose another for the axis");
        }
        boolean key = name.contains(".") || Scenario.defaults().child(name).isPresent();
        if (key && !everSets(name) && allSettings().noneMatch(set -> set.key().startsWith(name + "."))) {
            throw given.error("a label sets nothing, and no value's set changes " + name
                    + "; add it there, or give the axis a name that is no scenario key");
        }
    }

    private static boolean hasLabel(Value item) {
        return item.node().child(Arm.LABEL).isPresent()
                || item.node().child(ScenarioReader.SET).isPresent();
    }

    private static void refuseFixed(String key, Value given) {
        if (FIXED_KEYS.containsKey(key) || (key + ".").startsWith("study.")) {
            throw given.error("cannot be varied; " + FIXED_KEYS.getOrDefault(key, "vary a key of the scenario"));
        }
    }
}
