package slewsim.internal.study.design;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Setting;
import slewsim.internal.scenario.Scenario;

/** What the user should know about a study's scenarios, and about what its entrants change in them. */
final class InputWarnings {
    private InputWarnings() {}

    /** Each warning once. */
    static List<String> of(List<Entrant> entrants, List<Row> rows) {
        Set<String> warnings = new LinkedHashSet<>();
        for (Row row : rows) {
            warnings.addAll(row.shared().warnings());
            row.arms().forEach(arm -> warnings.addAll(arm.policyWarnings()));
            for (int i = 0; i < entrants.size(); i++) {
                Entrant entrant = entrants.get(i);
                Scenario arm = row.arms().get(i);
                if (!entrant.changes().isEmpty()) {
                    Stream.concat(
                                    arm.warnings().stream().filter(warning -> !warnings.contains(warning)),
                                    ofChanges(entrant, row.shared(), arm))
                            .toList()
                            .forEach(warning -> warnings.add(entrant.label() + ": " + warning));
                }
            }
        }
        return List.copyOf(warnings);
    }

    private static Stream<String> ofChanges(Entrant entrant, Scenario shared, Scenario arm) {
        List<String> different = Pairing.differences(shared, arm);
        return Stream.concat(
                different.isEmpty()
                        ? Stream.empty()
                        : Stream.of("its set changes the users' " + String.join(" and ", different)
                                + "; its difference from another policy is then partly that of another world"),
                entrant.changes().stream().flatMap(change -> ofWholeSection(entrant, change, shared, arm)));
    }

    /** {@code array: {columns: 9}} looks like a change of one key, but replaces them all. */
    private static Stream<String> ofWholeSection(Entrant entrant, Setting change, Scenario shared, Scenario arm) {
        if (!(change.value() instanceof Node.Mapping given)) {
            return Stream.empty();
        }
        List<String> reset = Trees.at(shared.resolved(), change.key()).map(Trees::parts).orElse(List.of()).stream()
                .filter(part -> !given.entries().containsKey(part))
                .map(part -> change.key() + "." + part)
                .filter(key -> entrant.changes().stream()
                        .noneMatch(other -> other.key().equals(key)))
                .filter(key -> Trees.at(arm.resolved(), key).isPresent())
                .filter(key -> !Trees.agree(shared.resolved(), arm.resolved(), key))
                .toList();
        return reset.isEmpty()
                ? Stream.empty()
                : Stream.of("its set replaces the whole of " + change.key() + ", and so also changes "
                        + String.join(", ", reset) + "; to change single keys, write them with dots, as array.columns");
    }
}
