package slewsim.internal.study.design;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.limit.Heap;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.scenario.RunMemory;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.study.run.Workers;

/**
 * The memory that a study takes.
 *
 * @param heldBytes what it holds from its start to its end
 * @param largest the run that takes the most memory
 */
public record StudyMemory(double heldBytes, RunMemory largest) {
    /** An outcome, and its place among the others. */
    public static final double RUN_BYTES = 450;

    /** A checked scenario takes this much for each character of its text. */
    private static final double CHARACTER_BYTES = 10;

    /** What a study of {@code cells} scenarios like {@code sample} holds: each scenario, and each run's outcome. */
    static double heldBytes(Scenario sample, double cells, int replications) {
        return cells * (CHARACTER_BYTES * YamlWriter.write(sample.resolved()).length() + RUN_BYTES * replications);
    }

    static StudyMemory of(List<Scenario> scenarios, int replications) {
        RunMemory largest = scenarios.stream()
                .map(RunMemory::new)
                .max(Comparator.comparingDouble(RunMemory::bytes))
                .orElseThrow();
        return new StudyMemory(heldBytes(scenarios.get(0), scenarios.size(), replications), largest);
    }

    /**
     * As many of the wanted workers as the heap has room for.
     *
     * @param warn is told if they are fewer
     * @throws slewsim.model.InputException if it has no room for a single run
     */
    public Workers fitting(Workers wanted, Heap heap, Consumer<String> warn) {
        largest.requireRoom(heap);
        int room = heap.roomFor(largest.bytes(), heldBytes);
        if (room >= wanted.threads()) {
            return wanted;
        }
        warn.accept("a heap of " + heap + " holds only " + Words.count(room, "run") + " at once, so not all "
                + wanted.threads() + " threads work; a larger -Xmx in SLEWSIM_JAVA_OPTS allows more");
        return new Workers(room);
    }
}
