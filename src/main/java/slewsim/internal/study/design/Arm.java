package slewsim.internal.study.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import slewsim.internal.input.Node;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Value;
import slewsim.internal.input.Yaml;
import slewsim.internal.scenario.ScenarioReader;

/**
 * One entry of {@code study.policies}.
 *
 * @param policy the policy's name and the options that the entry pins
 * @param changes its {@code set}: what differs in the scenario for this entry alone. They are made after all others
 */
record Arm(String label, Node.Mapping policy, Changes changes) {
    static final String LABEL = "label";

    /** The word that stands for the entries of a fair study. */
    static final String RECOMMENDED = "recommended";

    /** The key that takes the motors from a single station. */
    static final String MOUNT = "actuator.mount";

    private static final String NAME = "name";
    private static final String TURNING =
            ", static, saho, lookahead, {name: lookahead, label: foresight, set: {knowledge.future_s: 5}}, ideal";

    /** The arm with nothing pinned or changed. */
    static Arm named(String name) {
        return new Arm(name, Node.Mapping.EMPTY.with(NAME, Node.word(name)), Changes.NONE);
    }

    /** As they would be for a single station that turns. */
    static List<Arm> readAll(Value policies) {
        return readAll(policies, () -> recommended(List.of(MOUNT), true));
    }

    /** An entry that is {@code recommended} gives way to a listed one of the same label. */
    static List<Arm> readAll(Value policies, Supplier<String> recommended) {
        List<Value> items = policies.items("a list of policies, as in [static, saho]");
        if (items.isEmpty()) {
            throw policies.expected("at least one policy");
        }
        Set<String> taken = new HashSet<>();
        for (Value item : items) {
            String label = read(item).label();
            if (!taken.add(label.toLowerCase(Locale.ROOT))) {
                throw item.error(Spelling.quote(label)
                        + " comes twice; tell them apart with a label, as in {name: saho, fit: 0.5, label: careful}");
            }
        }
        List<Arm> arms = new ArrayList<>();
        for (Value item : items) {
            if (item.node().child(NAME).map(Node::text).orElse("").equalsIgnoreCase(RECOMMENDED)) {
                throw item.error(RECOMMENDED + " stands for several policies, so it takes no label, option or set");
            } else if (item.node().text().equalsIgnoreCase(RECOMMENDED)) {
                Yaml.parseValue(recommended.get(), item.node().place()).items().stream()
                        .map(entry -> read(new Value(item.key(), entry)))
                        .filter(arm -> !taken.contains(arm.label))
                        .forEach(arms::add);
            } else {
                arms.add(read(item));
            }
        }
        return arms;
    }

    /** The entries of a fair study, as YAML. {@code mountKeys} take the motors from the stations under study. */
    static String recommended(List<String> mountKeys, boolean hasMotors) {
        String set = mountKeys.stream().map(key -> key + ": none").collect(Collectors.joining(", "));
        return "[{name: best_fixed, label: best_fixed, set: {" + set + "}}, fixed" + (hasMotors ? TURNING : "") + "]";
    }

    private static Arm read(Value item) {
        Node.Mapping given = item.node() instanceof Node.Mapping mapping
                ? mapping
                : Node.Mapping.empty(item.node().place()).with(NAME, item.node());
        Section keys = new Section(new Value(item.key(), given));
        StringJoiner words = new StringJoiner(" ").add(keys.required(NAME).text());
        Node.Mapping policy = given.without(LABEL).without(ScenarioReader.SET);
        Changes changes = Changes.read(keys, Arm::refuseShared);
        policy.without(NAME).entries().forEach((option, value) -> words.add(option + "=" + FlowYaml.write(value)));
        changes.assignments().forEach(words::add);
        Value unlabelled = new Value(item.key(), new Node.Scalar(words.toString(), true, given.place()));
        String label = label(keys.optional(LABEL).orElse(unlabelled));
        if (label.contains(";")) {
            throw keys.error(LABEL, "expected a name without ';', which parts the leaders in winners.csv");
        }
        return new Arm(label, policy, changes);
    }

    static String label(Value given) {
        if (given.text().chars().anyMatch(Character::isISOControl)) {
            throw given.error("expected a name on one line");
        }
        return given.text();
    }

    /** Its policy with its changes, as {@link ScenarioReader#withPolicy} takes them. */
    Node.Mapping policyAndChanges() {
        return changes.addedTo(policy);
    }

    boolean pins(String option) {
        return policy.entries().containsKey(option);
    }

    private static void refuseShared(String key, Value given) {
        switch (Setting.of(key, given.node()).path().get(0)) {
            case "policy" ->
                throw given.error("a policy's options stand beside its name, as in {name: saho, fit: 0.5}");
            case StudyReader.KEY, "replication" -> throw given.error("cannot differ between the policies of a study");
            default -> {}
        }
    }
}
