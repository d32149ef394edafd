package slewsim.internal.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import slewsim.internal.input.Encoding;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Spelling;
import slewsim.internal.limit.Heap;
import slewsim.internal.trace.io.FileMemory;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.table.NamedTable;
import slewsim.internal.workload.Arrival;

/** Reads task arrivals from a table with the columns time_s, user, bits and, if wanted, deadline_s. */
public final class TaskTable {
    private static final String DEADLINE = "deadline_s";
    private static final int MAX_TASKS = 10_000_000;
    private static final double TASK_BYTES = 44;

    private final Encoding encoding;
    private final Set<String> users;
    private final double defaultDeadlineS;
    private final Map<String, List<Arrival>> byUser = new HashMap<>();
    private int tasks;

    private TaskTable(Encoding encoding, Set<String> users, double defaultDeadlineS) {
        this.encoding = encoding;
        this.users = users;
        this.defaultDeadlineS = defaultDeadlineS;
    }

    /**
     * Each user's tasks, in time order.
     *
     * @param users the ids that rows may name
     * @param defaultDeadlineS for rows without one
     */
    public static Map<String, List<Arrival>> read(Path file, Set<String> users, double defaultDeadlineS) {
        TraceFile source = TraceFile.of(file);
        NamedTable table = NamedTable.in(source, List.of("time_s", "user", "bits"), List.of(DEADLINE));
        table.refuseColumnsLike(DEADLINE, "deadlines go in " + DEADLINE + ", in seconds after the arrival");
        table.above()
                .filter(row -> users.contains(row.text("user")))
                .findFirst()
                .ifPresent(row -> {
                    throw row.place()
                            .error("a task stands above the header, which is on line "
                                    + table.place().line());
                });
        TaskTable read = new TaskTable(source.encoding(), users, defaultDeadlineS);
        FileMemory memory = new FileMemory(source, Heap.available(), TASK_BYTES);
        table.forEachRow(List.of("time_s", "bits", DEADLINE), row -> {
            read.add(row);
            memory.check(read.tasks, read.byUser.size());
        });
        read.byUser.values().forEach(list -> list.sort(Comparator.comparingDouble(Arrival::timeS)));
        return read.byUser;
    }

    private void add(NamedTable.Row row) {
        Place place = row.place();
        if (++tasks > MAX_TASKS) {
            throw place.error("more than the limit of " + MAX_TASKS + " tasks");
        }
        double timeS = row.number("time_s", Range.of(0, 1e9));
        String user = users.contains(row.text("user")) ? row.text("user") : row.id("user");
        if (!users.contains(user)) {
            throw place.error("no user with this workload has the id " + Spelling.quote(user)
                    + Spelling.nearest(user, new TreeSet<>(users))
                            .map(id -> "; did you mean '" + id + "'?")
                            .orElse("")
                    + (encoding.guessed()
                            ? " (the file is not UTF-8, and was read as " + encoding.charset() + "; save it as UTF-8)"
                            : ""));
        }
        byUser.computeIfAbsent(user, id -> new ArrayList<>())
                .add(new Arrival(
                        timeS,
                        row.number("bits", Range.of(1, 1e15)),
                        row.text(DEADLINE).isEmpty() ? defaultDeadlineS : row.number(DEADLINE, Range.of(1e-9, 1e9))));
    }
}
