package slewsim.internal.trace.table;

import static slewsim.internal.trace.option.TraceOption.DEADLINE_UNIT;
import static slewsim.internal.trace.option.TraceOption.SIZE_UNIT;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Spelling;
import slewsim.internal.limit.Heap;
import slewsim.internal.trace.io.FileMemory;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.TraceOptions.Role;
import slewsim.internal.trace.option.Unit;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.table.Columns.Column;
import slewsim.internal.workload.Workload.Arrival;

/**
 * A table with a row for each task: its time, its user, its size and, if wanted, its deadline.
 *
 * @param byUser in time order. A row without a deadline has an infinite one
 */
public record TaskTable(Path file, Map<String, List<Arrival>> byUser, List<String> warnings) {
    private static final int MAX_TASKS = 10_000_000;
    private static final double TASK_BYTES = 44;
    private static final Range TIME_S = Range.of(0, 1e9);
    private static final Range BITS = Range.of(1, 1e15);
    private static final Range DEADLINE_S = Range.of(1e-9, 1e9);
    private static final Range DATE_S = Range.of(-1e9, 1e9);

    /** Reads a table whose rows may name any of {@code users}. Dates count from the earliest. */
    public static TaskTable read(Path file, TraceOptions options, Set<String> users) {
        TraceFile source = TraceFile.of(file, options);
        RawTrace remarks = new RawTrace(source, options, Heap.available());
        return new TaskTable(
                file, remarks.rewording(() -> new Reader(source, remarks, users).tasks()), remarks.warnings());
    }

    /** A column of amounts in one unit. */
    private record Amount(Column column, Unit unit) {}

    /** Dates count from the first row's, so a time may be negative until all are read. */
    private record Row(double timeS, double bits, double deadlineS) {}

    private static final class Reader {
        private final TraceFile source;
        private final RawTrace remarks;
        private final Set<String> users;
        private final Table table;
        private final TimeColumn clock;

        private final IdColumns id;
        private final Amount size;
        private final Optional<Amount> deadline;
        private final Map<String, List<Row>> byUser = new HashMap<>();

        private int tasks;

        Reader(TraceFile source, RawTrace remarks, Set<String> users) {
            this.source = source;
            this.remarks = remarks;
            this.users = users;
            table = new Table(source, remarks);
            Columns columns = table.columns()
                    .preferring(Role.TIME, "time_s")
                    .preferring(Role.ID, "user")
                    .preferring(Role.SIZE, "bits")
                    .preferring(Role.DEADLINE, "deadline_s");
            clock = new TimeColumn(table, columns);

            id = new IdColumns(columns.isChosen(Role.ID) ? columns.all(Role.ID) : List.of(columns.required(Role.ID)));
            size = size(columns.required(Role.SIZE));
            deadline = columns.optional(Role.DEADLINE).map(this::deadline);

            List<Column> used = new ArrayList<>(clock.columns());
            used.addAll(id.columns());
            used.add(size.column());
            deadline.ifPresent(due -> used.add(due.column()));
            List<Column> unused = table.unused(used);
            if (!unused.isEmpty()) {
                remarks.warn("these columns were not read: " + Columns.list(unused)
                        + (deadline.isEmpty() ? "; if one holds the deadlines, set trace.deadline to it" : ""));
            }
            table.learnNumbers(Stream.concat(Stream.of(size), deadline.stream())
                    .map(Amount::column)
                    .toList());
        }

        private Amount size(Column column) {
            String advice =
                    " is not in a known unit of size; set trace.size_unit to bit, kbit, mbit, byte, kbyte, mbyte, kib or mib";
            Unit unit = remarks.options()
                    .get(SIZE_UNIT)
                    .or(column.heading()::unit)
                    .or(() -> Unit.spelled(column.heading().letters()))
                    .filter(found -> found.kind() == Unit.Kind.SIZE)
                    .orElseThrow(() -> source.place().error(column + advice));
            return new Amount(column, unit);
        }

        private Amount deadline(Column column) {
            Optional<Unit> stated = remarks.options().get(DEADLINE_UNIT).or(column.heading()::unit);
            Unit unit = stated.orElse(Unit.S);
            if (unit.kind() != Unit.Kind.TIME
                    || unit == Unit.FRAME
                    || unit == Unit.DATETIME
                    || (stated.isEmpty()
                            && (clock.unit() != Unit.S
                                    || !column.heading().remark().isEmpty()))) {
                throw source.place()
                        .error(column + " is not in a known unit of time; set trace.deadline_unit to s, ms or us");
            }
            if (stated.isEmpty()) {
                remarks.warn(
                        "took " + column
                                + " for seconds after a task's arrival; if not, set trace.deadline_unit, or trace.deadline to none");
            }
            return new Amount(column, unit);
        }

        Map<String, List<Arrival>> tasks() {
            FileMemory memory = new FileMemory(source, Heap.available(), TASK_BYTES);
            table.forEachRow(id.columns(), (cells, place) -> {
                row(cells, place);
                memory.check(tasks, byUser.size());
            });
            double firstS = remarks.is(RawTrace.Trait.DATED)
                    ? byUser.values().stream()
                            .flatMap(List::stream)
                            .mapToDouble(Row::timeS)
                            .min()
                            .orElse(0)
                    : 0;
            Map<String, List<Arrival>> arrivals = new HashMap<>();
            byUser.forEach((user, rows) -> {
                rows.sort(Comparator.comparingDouble(Row::timeS));
                arrivals.put(
                        user,
                        rows.stream()
                                .map(row -> new Arrival(row.timeS() - firstS, row.bits(), row.deadlineS()))
                                .toList());
                rows.clear();
            });
            return arrivals;
        }

        private void row(List<String> cells, Place place) {
            if (++tasks > MAX_TASKS) {
                throw place.error("more than the limit of " + MAX_TASKS + " tasks");
            }
            double timeS = clock.seconds(cells, place);
            Range times = remarks.is(RawTrace.Trait.DATED) ? DATE_S : TIME_S;
            if (!times.contains(timeS)) {
                throw place.error(clock.columns().get(0) + ": expected " + times + " s, found "
                        + Spelling.quote(clock.stamp(cells)));
            }
            double bits = table.number(size.column(), size.unit(), BITS, cells, place);
            double deadlineS = deadline.filter(
                            due -> !CellNumbers.isMissing(due.column().in(cells)))
                    .map(due -> table.number(due.column(), due.unit(), DEADLINE_S, cells, place))
                    .orElse(Double.POSITIVE_INFINITY);
            Row task = new Row(timeS, bits, deadlineS);
            byUser.computeIfAbsent(user(id.in(cells), place), user -> new ArrayList<>())
                    .add(task);
        }

        private String user(String written, Place place) {
            String user = users.contains(written) ? written : Normalizer.normalize(written, Normalizer.Form.NFC);
            if (!users.contains(user)) {
                throw place.error("no user with this workload has the id " + Spelling.quote(user)
                        + Spelling.nearest(user, new TreeSet<>(users))
                                .map(near -> "; did you mean '" + near + "'?")
                                .orElse("")
                        + (source.encoding().guessed()
                                ? " (the file is not UTF-8, and was read as "
                                        + source.encoding().charset() + "; set trace.encoding)"
                                : ""));
            }
            return user;
        }
    }
}
