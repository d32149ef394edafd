package slewsim.internal.study.design;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Setting;
import slewsim.internal.scenario.Scenario;

/** What the user should know about a study's scenarios, and about what its arms change in them. */
final class InputWarnings {
    private InputWarnings() {}

    /** Each warning once. */
    static List<String> of(List<Arm> arms, List<Grid.Row> rows) {
        Set<String> warnings = new LinkedHashSet<>();
        for (Grid.Row row : rows) {
            List<String> shared = row.shared().warningsWithoutPolicy();
            for (int i = 0; i < arms.size(); i++) {
                Arm arm = arms.get(i);
                Scenario own = row.scenarios().get(i);
                if (arm.changes().isEmpty()) {
                    warnings.addAll(shared);
                } else {
                    Stream.concat(own.warningsWithoutPolicy().stream(), ofChanges(arm, row.shared(), own))
                            .forEach(text -> warnings.add(shared.contains(text) ? text : arm.label() + ": " + text));
                }
                warnings.addAll(own.policyWarnings());
            }
        }
        return List.copyOf(warnings);
    }

    private static Stream<String> ofChanges(Arm arm, Scenario shared, Scenario own) {
        List<String> different = Pairing.differences(shared, own);
        return Stream.concat(
                different.isEmpty()
                        ? Stream.empty()
                        : Stream.of("its set changes the users' " + String.join(" and ", different)
                                + "; its difference from another policy is then partly that of another world"),
                arm.changes().stream().flatMap(change -> ofWholeSection(arm, change, shared, own)));
    }

    /** {@code array: {columns: 9}} looks like a change of one key, but replaces them all. */
    private static Stream<String> ofWholeSection(Arm arm, Setting change, Scenario shared, Scenario own) {
        if (!(change.value() instanceof Node.Mapping given)) {
            return Stream.empty();
        }
        List<String> reset = shared.resolved().at(change.key()).map(Node::parts).orElse(List.of()).stream()
                .filter(part -> !given.entries().containsKey(part))
                .map(part -> change.key() + "." + part)
                .filter(key ->
                        arm.changes().stream().noneMatch(other -> other.key().equals(key)))
                .filter(key -> own.resolved().at(key).isPresent())
                .filter(key -> !FlowYaml.agree(shared.resolved(), own.resolved(), key))
                .toList();
        return reset.isEmpty()
                ? Stream.empty()
                : Stream.of("its set replaces the whole of " + change.key() + ", and so also changes "
                        + String.join(", ", reset) + "; to change single keys, write them with dots, as array.columns");
    }
}
