package slewsim.internal.scenario;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.trace.TaskTable;
import slewsim.internal.workload.TaskShape;
import slewsim.internal.workload.Workload;

/**
 * The key {@code workload}, at the top of a scenario and in an entry of {@code users}, as read.
 *
 * @param file the table of tasks, under the model {@code csv}
 */
record WorkloadKeys(Kind model, double tasksPerS, OptionalDouble offsetS, TaskShape shape, Optional<Path> file) {
    static final WorkloadKeys DEFAULT = new WorkloadKeys(
            Kind.FULL_BUFFER,
            1,
            OptionalDouble.empty(),
            new TaskShape(1e6, TaskShape.Sizes.FIXED, Double.POSITIVE_INFINITY),
            Optional.empty());

    /** The values of {@code workload.model}. */
    enum Kind {
        FULL_BUFFER,
        POISSON,
        PERIODIC,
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
            throw section.error("tasks need a model: poisson, periodic or csv");
        }
        if (kind == Kind.FULL_BUFFER || kind == Kind.HOST) {
            return new WorkloadKeys(kind, tasksPerS, offsetS, shape, Optional.empty());
        }
        double deadlineS =
                keys.number("deadline_s", shape.deadlineS(), Range.of(1e-9, 1e9).orInfinite());
        if (kind == Kind.CSV) {
            Optional<Path> table = file.isPresent() && !section.has("file") ? file : Optional.of(section.file("file"));
            return new WorkloadKeys(
                    kind, tasksPerS, offsetS, new TaskShape(shape.bits(), shape.sizes(), deadlineS), table);
        }
        Optional<Value> offset = kind == Kind.PERIODIC ? section.optional("offset_s") : Optional.empty();
        return new WorkloadKeys(
                kind,
                keys.number("tasks_per_s", tasksPerS, Range.of(0, 1e6)),
                offset.map(value -> OptionalDouble.of(value.number(Range.of(0, 1e9))))
                        .orElse(offsetS),
                new TaskShape(
                        keys.number("task_bits", shape.bits(), Range.of(1, 1e15)),
                        keys.choice("sizes", shape.sizes()),
                        deadlineS),
                Optional.empty());
    }

    /** The workload itself. A table's rows may name any of {@code users}. */
    Workload build(Supplier<Set<String>> users) {
        return switch (model) {
            case FULL_BUFFER -> new Workload.FullBuffer();
            case POISSON -> new Workload.Poisson(tasksPerS, shape);
            case PERIODIC -> new Workload.Periodic(tasksPerS, offsetS, shape);
            case CSV -> new Workload.Listed(TaskTable.read(file.orElseThrow(), users.get(), shape.deadlineS()));
            case HOST -> new Workload.Listed(Map.of());
        };
    }
}
