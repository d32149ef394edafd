package slewsim.internal.scenario;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.trace.table.TaskTable;
import slewsim.internal.workload.Workload;
import slewsim.internal.workload.Workload.Deadlines;
import slewsim.internal.workload.Workload.TaskShape;

/**
 * The key {@code workload}, at the top of a scenario and in an entry of {@code users}, as read. Only the keys that the
 * model uses are allowed.
 *
 * @param table that of the model {@code csv}. It can be checked only once all ids are known, so the workload lacks its tasks
 */
record WorkloadKeys(Workload workload, Optional<TableCache.Source> table) {
    private static final Range DEADLINE = Range.of(1e-9, 1e9);
    private static final Range PERIOD = Range.of(1e-6, 1e9);

    /** The values of {@code workload.model}. */
    private enum Kind {
        FULL_BUFFER,
        POISSON,
        PERIODIC,
        BURSTY,
        CSV,
        HOST
    }

    /** {@code sharedTable} is the one at the scenario's top, for an entry. */
    static WorkloadKeys read(Inherited keys, Optional<TableCache.Source> sharedTable) {
        Section section = keys.section();
        Kind kind = keys.choice("model", Kind.FULL_BUFFER);
        if (kind == Kind.FULL_BUFFER
                && !section.has("model")
                && Stream.of("tasks_per_s", "task_bits", "deadline_s", "file").anyMatch(section::has)) {
            throw section.error("tasks need a model: poisson, periodic, bursty or csv");
        }
        Workload workload = switch (kind) {
            case FULL_BUFFER -> new Workload.FullBuffer();
            case HOST -> new Workload.Listed(Map.of(), Deadlines.NONE);
            case CSV -> new Workload.Listed(Map.of(), deadlines(keys));
            case POISSON, PERIODIC, BURSTY -> generated(kind, keys);
        };
        return new WorkloadKeys(
                workload,
                kind != Kind.CSV
                        ? Optional.empty()
                        : sharedTable
                                .filter(shared -> !section.has("file"))
                                .or(() -> Optional.of(TableCache.Source.read(section))));
    }

    /** The workload, with the tasks of its table if it has one. */
    Workload withTasks(Function<TableCache.Source, TaskTable> tables) {
        return table.isPresent() && workload instanceof Workload.Listed listed
                ? new Workload.Listed(tables.apply(table.get()).byUser(), listed.deadlines())
                : workload;
    }

    private static Workload generated(Kind kind, Inherited keys) {
        Deadlines deadlines = deadlines(keys);
        Optional<Value> offset = kind == Kind.PERIODIC ? keys.optional("offset_s") : Optional.empty();
        double tasksPerS = keys.number("tasks_per_s", 1, Range.of(0, 1e6));
        if (kind == Kind.BURSTY) {
            return new Workload.Bursty(
                    tasksPerS, keys.number("on_s", 1, PERIOD), keys.number("off_s", 1, PERIOD), shape(keys, deadlines));
        }
        OptionalDouble offsetS = offset.stream()
                .mapToDouble(value -> value.number(Range.of(0, 1e9)))
                .findAny();
        return kind == Kind.PERIODIC
                ? new Workload.Periodic(tasksPerS, offsetS, shape(keys, deadlines))
                : new Workload.Poisson(tasksPerS, shape(keys, deadlines));
    }

    private static TaskShape shape(Inherited keys, Deadlines deadlines) {
        return new TaskShape(
                keys.number("task_bits", 1e6, Range.of(1, 1e15)),
                keys.choice("sizes", TaskShape.Sizes.FIXED),
                deadlines);
    }

    private static Deadlines deadlines(Inherited keys) {
        Value given = keys.value("deadline_s", Node.of(Double.POSITIVE_INFINITY));
        if (!(given.node() instanceof Node.Sequence)) {
            double deadlineS = given.number(DEADLINE.orInfinite());
            return new Deadlines(deadlineS, deadlineS);
        }
        double[] endsS = given.numbers(2, DEADLINE);
        if (endsS[0] > endsS[1]) {
            throw given.error("a range of deadlines is [shortest, longest]");
        }
        return new Deadlines(endsS[0], endsS[1]);
    }
}
