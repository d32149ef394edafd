package slewsim.internal.study.design;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.Spliterators;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import slewsim.internal.input.Node;
import slewsim.internal.input.Setting;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.scenario.Scenario;

/** What the user should know about a study's scenarios, and about what its arms change in them. */
final class InputWarnings {
    /** All that paths and tasks can depend on. Regions and a trace's coverage lie about the station. */
    private static final List<String> WORLD = List.of("seed", "duration_s", "users", "workload", "station.position_m");

    private InputWarnings() {}

    /** Each warning once. */
    static List<String> of(List<Grid.Row> rows) {
        Set<String> warnings = new LinkedHashSet<>();
        for (Grid.Row row : rows) {
            List<String> shared = row.shared().warningsWithoutPolicy();
            for (Grid.Entry entry : row.entries()) {
                Arm arm = entry.arm();
                List<String> own =
                        arm.changes().isEmpty() ? shared : ofChanges(arm.changes(), row.shared(), entry.scenario());
                own.forEach(text -> warnings.add(shared.contains(text) ? text : arm.label() + ": " + text));
                warnings.addAll(entry.scenario().policyWarnings());
            }
        }
        return List.copyOf(warnings);
    }

    private static List<String> ofChanges(Changes changes, Scenario shared, Scenario own) {
        List<String> warnings = new ArrayList<>(own.warningsWithoutPolicy());
        Predicate<String> agrees = key -> FlowYaml.agree(shared.resolved(), own.resolved(), key);
        if (!WORLD.stream().allMatch(agrees)) {
            boolean paths = differ(paths(shared), paths(own));
            boolean tasks = differ(tasks(shared), tasks(own));
            if (paths || tasks) {
                warnings.add("its set changes the users' " + (!tasks ? "paths" : paths ? "paths and tasks" : "tasks")
                        + "; its difference from another policy is then partly that of another world");
            }
        }
        // "array: {columns: 9}" looks like a change of one key, but replaces them all.
        Set<String> keys = changes.settings().stream().map(Setting::key).collect(Collectors.toSet());
        for (Setting change : changes.settings()) {
            List<String> reset = shared.resolved().at(change.key()).map(Node::parts).orElse(List.of()).stream()
                    .filter(part -> change.value() instanceof Node.Mapping given
                            && given.child(part).isEmpty())
                    .map(part -> change.key() + "." + part)
                    .filter(key -> !keys.contains(key) && own.resolved().at(key).isPresent() && !agrees.test(key))
                    .toList();
            if (!reset.isEmpty()) {
                warnings.add("its set replaces the whole of " + change.key() + ", and so also changes "
                        + String.join(", ", reset) + "; to change single keys, write them with dots, as array.columns");
            }
        }
        return warnings;
    }

    /** Those of the first replication, as the tasks are. */
    private static Iterator<?> paths(Scenario scenario) {
        return scenario.movers(0).stream()
                .flatMap(mover -> mover.route().during(0, scenario.durationS()).legs())
                .iterator();
    }

    private static Iterator<?> tasks(Scenario scenario) {
        Seeds seeds = new Seeds(scenario.seed(), 0);
        return scenario.users().stream()
                .flatMap(entry ->
                        entry.motion().ids().stream().map(id -> entry.workload().arrivals(seeds, id, 0)))
                .flatMap(tasks -> StreamSupport.stream(Spliterators.spliteratorUnknownSize(tasks, 0), false)
                        .takeWhile(task -> task.timeS() < scenario.durationS()))
                .iterator();
    }

    private static boolean differ(Iterator<?> one, Iterator<?> other) {
        while (one.hasNext() && other.hasNext()) {
            if (!one.next().equals(other.next())) {
                return true;
            }
        }
        return one.hasNext() || other.hasNext();
    }
}
