package slewsim.internal.trace.table;

import static slewsim.internal.trace.option.TraceOption.DEADLINE_UNIT;
import static slewsim.internal.trace.option.TraceOption.SIZE_UNIT;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Spelling;
import slewsim.internal.limit.ComputedList;
import slewsim.internal.limit.Heap;
import slewsim.internal.trace.io.FileMemory;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.Role;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.Unit;
import slewsim.internal.trace.sample.TimeSeries;
import slewsim.internal.workload.Workload.Arrival;

/**
 * A table with a row for each task: its time, its user, its size and, if wanted, its deadline.
 *
 * @param byUser in time order. A row without a deadline has an infinite one
 */
public record TaskTable(Path file, Map<String, List<Arrival>> byUser, List<String> warnings) {
    private static final int MAX_TASKS = 10_000_000;
    private static final double TASK_BYTES = 3 * Double.BYTES;
    private static final Range TIME_S = Range.of(0, 1e9);
    private static final Range BITS = Range.of(1, 1e15);
    private static final Range DEADLINE_S = Range.of(1e-9, 1e9);

    /** Dates count from the first row's, so a time may be negative until all are read. */
    private static final Range DATE_S = Range.of(-1e9, 1e9);

    /** Reads a table whose rows may name any of {@code users}. Dates count from the earliest. */
    public static TaskTable read(Path file, TraceOptions options, Set<String> users) {
        TraceFile source = TraceFile.of(file, options);
        return new TaskTable(file, source.rewording(() -> tasks(new Table(source), users)), source.warnings());
    }

    private static Map<String, List<Arrival>> tasks(Table table, Set<String> users) {
        Columns columns = table.columns;
        Map.of(Role.TIME, "time_s", Role.ID, "user", Role.SIZE, "bits", Role.DEADLINE, "deadline_s")
                .forEach(columns::prefer);
        TimeColumn clock = new TimeColumn(table);
        IdColumns id = new IdColumns(columns.isChosen(Role.ID) ? columns.all(Role.ID) : columns.allRequired(Role.ID));
        Quantity size = size(table, columns.required(Role.SIZE));
        Optional<Quantity> deadline = columns.optional(Role.DEADLINE).map(column -> deadline(table, column, clock));
        Columns unused = table.unused(
                Stream.of(clock.columns(), id.columns(), List.of(size.column()), columns.all(Role.DEADLINE))
                        .flatMap(List::stream)
                        .toList());
        if (!unused.isEmpty()) {
            table.file.warn("these columns were not read: " + unused
                    + (deadline.isEmpty() ? "; if one holds the deadlines, set trace.deadline to it" : ""));
        }
        boolean dated = clock.unit() == Unit.DATETIME;
        Range times = dated ? DATE_S : TIME_S;
        FileMemory memory = new FileMemory(table.file, Heap.available(), TASK_BYTES);
        Map<String, TimeSeries> byUser = new HashMap<>();
        DoubleSummaryStatistics read = new DoubleSummaryStatistics();
        table.forEachRow(id.columns(), row -> {
            if (read.getCount() == MAX_TASKS) {
                throw row.place().error("more than the limit of " + MAX_TASKS + " tasks");
            }
            double timeS = clock.seconds(row);
            if (!times.contains(timeS)) {
                throw row.expected(clock.columns().get(0), times + " s");
            }
            double bits = size.in(row, BITS);
            boolean due = deadline.isPresent()
                    && !CellNumbers.isMissing(deadline.get().column().in(row));
            double deadlineS = due ? deadline.get().in(row, DEADLINE_S) : Double.POSITIVE_INFINITY;
            String user = user(id.in(row), users, table.file, row.place());
            byUser.computeIfAbsent(user, first -> new TimeSeries(3)).add(timeS, bits, deadlineS);
            read.accept(timeS);
            memory.check(read.getCount(), byUser.size());
        });
        if (byUser.isEmpty()) {
            table.file.warn("the table holds no task");
        }
        double firstS = dated ? read.getMin() : 0;
        Map<String, List<Arrival>> arrivals = new HashMap<>();
        byUser.forEach((user, rows) -> {
            rows.sort(false);
            IntFunction<Arrival> task = i -> new Arrival(rows.get(i, 0) - firstS, rows.get(i, 1), rows.get(i, 2));
            arrivals.put(user, new ComputedList<>(rows.size(), task));
        });
        return arrivals;
    }

    private static Quantity size(Table table, Column column) {
        String advice =
                " is not in a known unit of size; set trace.size_unit to bit, kbit, mbit, byte, kbyte, mbyte, kib or mib";
        Optional<Unit> stated = table.file.options().get(SIZE_UNIT).or(column::unit);
        Unit unit = stated.or(() -> Unit.spelled(column.letters()))
                .filter(found -> found.kind() == Unit.Kind.SIZE)
                .orElseThrow(() -> table.file.error(column + advice));
        return table.quantity(column, unit);
    }

    private static Quantity deadline(Table table, Column column, TimeColumn clock) {
        Optional<Unit> stated = table.file.options().get(DEADLINE_UNIT).or(column::unit);
        Unit unit = stated.orElse(Unit.S);
        boolean unclear =
                stated.isEmpty() && (clock.unit() != Unit.S || !column.remark().isEmpty());
        if (unclear || unit.kind() != Unit.Kind.TIME || unit == Unit.FRAME || unit == Unit.DATETIME) {
            throw table.file.error(column + " is not in a known unit of time; set trace.deadline_unit to s, ms or us");
        }
        if (stated.isEmpty()) {
            table.file.warn("took " + column + " for seconds after a task's arrival;"
                    + " if not, set trace.deadline_unit, or trace.deadline to none");
        }
        return table.quantity(column, unit);
    }

    private static String user(String written, Set<String> users, TraceFile file, Place place) {
        String user = users.contains(written) ? written : Normalizer.normalize(written, Normalizer.Form.NFC);
        if (!users.contains(user)) {
            Optional<String> near = Spelling.nearest(user, new TreeSet<>(users));
            String guess = " (the file is not UTF-8, and was read as "
                    + file.encoding().charset() + "; set trace.encoding)";
            throw place.error("no user with this workload has the id " + Spelling.quote(user)
                    + near.map(name -> "; did you mean '" + name + "'?").orElse("")
                    + (file.encoding().guessed() ? guess : ""));
        }
        return user;
    }
}
