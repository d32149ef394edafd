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
 * The key {@code workload}, at the top of a scenario and in an entry of {@code users}, as read.
 *
 * @param file the table of tasks, under the model {@code csv}
 */
record WorkloadKeys(
        Kind model,
        double tasksPerS,
        OptionalDouble offsetS,
        Bursts bursts,
        TaskShape shape,
        Optional<TableCache.Source> file) {
    static final WorkloadKeys DEFAULT = new WorkloadKeys(
            Kind.FULL_BUFFER,
            1,
            OptionalDouble.empty(),
            new Bursts(1, 1),
            new TaskShape(1e6, TaskShape.Sizes.FIXED, Deadlines.NONE),
            Optional.empty());

    private static final Range DEADLINE = Range.of(1e-9, 1e9);
    private static final Range PERIOD = Range.of(1e-6, 1e9);

    /** The mean lengths of the periods with and without arrivals. */
    record Bursts(double onS, double offS) {}

    /** The values of {@code workload.model}. */
    enum Kind {
        FULL_BUFFER,
        POISSON,
        PERIODIC,
        BURSTY,
        CSV,
        HOST
    }

    /** This workload with what {@code keys} say. Only the keys that the model uses are allowed. */
    WorkloadKeys overriddenBy(Inherited keys) {
        Section section = keys.section();
        Kind kind = keys.choice("model", model);
        if (kind == Kind.FULL_BUFFER
                && !section.has("model")
                && Stream.of("tasks_per_s", "task_bits", "deadline_s", "file").anyMatch(section::has)) {
            throw section.error("tasks need a model: poisson, periodic, bursty or csv");
        }
        if (kind == Kind.FULL_BUFFER || kind == Kind.HOST) {
            return new WorkloadKeys(kind, tasksPerS, offsetS, bursts, shape, Optional.empty());
        }
        Deadlines deadlines = deadlines(keys);
        if (kind == Kind.CSV) {
            Optional<TableCache.Source> table =
                    file.isPresent() && !section.has("file") ? file : Optional.of(TableCache.Source.read(section));
            return new WorkloadKeys(
                    kind, tasksPerS, offsetS, bursts, new TaskShape(shape.bits(), shape.sizes(), deadlines), table);
        }
        Optional<Value> offset = kind == Kind.PERIODIC ? section.optional("offset_s") : Optional.empty();
        return new WorkloadKeys(
                kind,
                keys.number("tasks_per_s", tasksPerS, Range.of(0, 1e6)),
                offset.map(value -> OptionalDouble.of(value.number(Range.of(0, 1e9))))
                        .orElse(offsetS),
                kind == Kind.BURSTY
                        ? new Bursts(
                                keys.number("on_s", bursts.onS(), PERIOD), keys.number("off_s", bursts.offS(), PERIOD))
                        : bursts,
                new TaskShape(
                        keys.number("task_bits", shape.bits(), Range.of(1, 1e15)),
                        keys.choice("sizes", shape.sizes()),
                        deadlines),
                Optional.empty());
    }

    private Deadlines deadlines(Inherited keys) {
        Optional<Value> range =
                keys.section().optional("deadline_s").filter(value -> value.node() instanceof Node.Sequence);
        if (range.isPresent()) {
            double[] endsS = range.get().numbers(2, DEADLINE);
            if (endsS[0] > endsS[1]) {
                throw range.get().error("a range of deadlines is [shortest, longest]");
            }
            return new Deadlines(endsS[0], endsS[1]);
        }
        double deadlineS = keys.number("deadline_s", shape.deadlines().leastS(), DEADLINE.orInfinite());
        return keys.section().has("deadline_s") ? new Deadlines(deadlineS, deadlineS) : shape.deadlines();
    }

    /** The workload itself. {@code tables} reads its file, if it has one. */
    Workload build(Function<TableCache.Source, TaskTable> tables) {
        return switch (model) {
            case FULL_BUFFER -> new Workload.FullBuffer();
            case POISSON -> new Workload.Poisson(tasksPerS, shape);
            case PERIODIC -> new Workload.Periodic(tasksPerS, offsetS, shape);
            case BURSTY -> new Workload.Bursty(tasksPerS, bursts.onS(), bursts.offS(), shape);
            case CSV -> new Workload.Listed(tables.apply(file.orElseThrow()).byUser(), shape.deadlines());
            case HOST -> new Workload.Listed(Map.of(), Deadlines.NONE);
        };
    }
}
