package slewsim.internal.study.design;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.scenario.Scenario;

/** Finds whether two scenarios meet the same paths and tasks, by making those of their first replication. */
final class Pairing {
    /** All that paths and tasks can depend on. Regions and a trace's coverage lie about the station. */
    private static final List<String> KEYS = List.of("seed", "duration_s", "users", "workload", "station.position_m");

    private Pairing() {}

    /** Which of "paths" and "tasks" differ. */
    static List<String> differences(Scenario one, Scenario other) {
        List<String> different = new ArrayList<>();
        if (KEYS.stream().allMatch(key -> FlowYaml.agree(one.resolved(), other.resolved(), key))) {
            return different;
        }
        if (!same(paths(one), paths(other))) {
            different.add("paths");
        }
        if (!same(tasks(one), tasks(other))) {
            different.add("tasks");
        }
        return different;
    }

    private static Stream<?> paths(Scenario scenario) {
        return scenario.movers(0).stream()
                .flatMap(mover -> mover.route().during(0, scenario.durationS()).legs());
    }

    private static Stream<?> tasks(Scenario scenario) {
        Seeds seeds = new Seeds(scenario.seed(), 0);
        return scenario.users().stream()
                .flatMap(entry -> entry.motion().ids().stream()
                        .flatMap(id -> StreamSupport.stream(
                                        Spliterators.spliteratorUnknownSize(
                                                entry.workload().arrivals(seeds, id, 0), 0),
                                        false)
                                .takeWhile(task -> task.timeS() < scenario.durationS())));
    }

    private static boolean same(Stream<?> one, Stream<?> other) {
        Iterator<?> a = one.iterator();
        Iterator<?> b = other.iterator();
        while (a.hasNext() && b.hasNext()) {
            if (!a.next().equals(b.next())) {
                return false;
            }
        }
        return !a.hasNext() && !b.hasNext();
    }
}
