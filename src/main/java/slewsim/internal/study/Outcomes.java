package slewsim.internal.study;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;

/** The latest outcome of each run, in order. Runs repeat each other's warnings and failures, so each text is kept once. */
final class Outcomes {
    private final NavigableMap<RunId, RunOutcome> byRun = new TreeMap<>();
    private final Map<String, String> texts = new HashMap<>();

    void add(RunOutcome outcome) {
        String failure = outcome.failure();
        byRun.put(
                outcome.id(),
                new RunOutcome(
                        outcome.id(),
                        outcome.values(),
                        outcome.warnings().stream().map(this::shared).toList(),
                        failure == null ? null : shared(failure)));
    }

    boolean has(RunId run) {
        return byRun.containsKey(run);
    }

    boolean hasSucceeded(RunId run) {
        RunOutcome outcome = byRun.get(run);
        return outcome != null && outcome.succeeded();
    }

    Collection<RunOutcome> all() {
        return Collections.unmodifiableCollection(byRun.values());
    }

    private String shared(String text) {
        return texts.computeIfAbsent(text, first -> first);
    }
}
