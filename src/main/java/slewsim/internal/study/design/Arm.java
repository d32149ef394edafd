package slewsim.internal.study.design;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Value;
import slewsim.internal.scenario.ScenarioReader;

/**
 * One entry of {@code study.policies}.
 *
 * @param policy the policy's name and the options that the entry pins
 * @param changes its {@code set}: what differs in the scenario for this entry alone. They are made after all others
 */
record Arm(String label, Node.Mapping policy, List<Setting> changes) {
    static final String LABEL = "label";
    private static final String NAME = "name";

    /** The arm with nothing pinned or changed. */
    static Arm named(String name) {
        return new Arm(name, Node.Mapping.EMPTY.with(NAME, Node.word(name)), List.of());
    }

    static Arm read(Value item) {
        Node.Mapping given = item.node() instanceof Node.Mapping mapping
                ? mapping
                : Node.Mapping.empty(item.node().place()).with(NAME, item.node());
        Section keys = new Section(new Value(item.key(), given));
        String name = keys.required(NAME).text();
        Node.Mapping policy = given.without(LABEL).without(ScenarioReader.SET);
        List<Setting> changes = keys.optional(ScenarioReader.SET)
                .map(set -> readSet(set, Arm::refuseShared))
                .orElse(List.of());
        String details = Stream.concat(
                        policy.without(NAME).entries().entrySet().stream()
                                .map(option -> option.getKey() + "=" + FlowYaml.write(option.getValue())),
                        changes.stream().map(Arm::assignment))
                .map(detail -> " " + detail)
                .collect(Collectors.joining());
        String label = label(keys.optional(LABEL)
                .orElse(new Value(item.key(), new Node.Scalar(name + details, true, given.place()))));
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

    /** Whether a setting is of one of a policy's options, which only some arms may have. */
    static boolean isOption(Setting setting) {
        return setting.path().size() > 1
                && setting.path().get(0).equals("policy")
                && !setting.path().get(1).equals(NAME);
    }

    /** A setting as {@code --set} takes it. */
    static String assignment(Setting setting) {
        return setting.key() + "=" + FlowYaml.write(setting.value());
    }

    /** Its policy with its changes, as {@link ScenarioReader#withPolicy} takes them. */
    Node.Mapping policyAndChanges() {
        return withSet(policy, changes, Setting::value);
    }

    /** A mapping with changes under its {@code set}, each with the value that {@code valueOf} gives it. */
    static Node.Mapping withSet(Node.Mapping other, List<Setting> changes, Function<Setting, Node> valueOf) {
        Node.Mapping set = Node.Mapping.empty(other.place());
        for (Setting change : changes) {
            set = set.with(change.key(), valueOf.apply(change));
        }
        return changes.isEmpty() ? other : other.with(ScenarioReader.SET, set);
    }

    boolean pins(String option) {
        return policy.entries().containsKey(option);
    }

    /** Whether its changes replace a dotted key, or a section that holds it. */
    boolean sets(String key) {
        return changes.stream().anyMatch(change -> change.replaces(key));
    }

    /** Reads a {@code set}. {@code check} throws for a key that cannot stand in it. */
    static List<Setting> readSet(Value set, BiConsumer<String, Value> check) {
        return set
                .entries("scenario keys with their values, as in {array.columns: 9, actuator.mount: none}")
                .entrySet()
                .stream()
                .map(entry -> change(entry.getKey(), entry.getValue(), check))
                .toList();
    }

    private static Setting change(String key, Value given, BiConsumer<String, Value> check) {
        if (key.contains("=") || key.contains(":")) {
            throw given.error("expected a colon and a space after the key, as in {array.columns: 9}");
        }
        check.accept(key, given);
        // The items after it would move, and so no longer be those that other keys name.
        if (given.node().isNull() && key.matches(".*\\.\\d+")) {
            throw given.error("cannot remove one item of a list; set the list as a whole");
        }
        return Setting.of(key, given.node());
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
