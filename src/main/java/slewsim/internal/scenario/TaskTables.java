package slewsim.internal.scenario;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import slewsim.internal.trace.TaskTable;
import slewsim.internal.workload.Arrival;

/** Reads each table of tasks once, however many scenarios of a study use it. Any thread may use it. */
final class TaskTables {
    /** A table that has been checked against its users. */
    private record Reading(Path file, Set<String> users) {}

    private final Map<Reading, Map<String, List<Arrival>>> tables = new HashMap<>();

    /** Each user's tasks. Rows without a deadline have none. */
    synchronized Map<String, List<Arrival>> read(Path file, Set<String> users) {
        return tables.computeIfAbsent(
                new Reading(file.toAbsolutePath().normalize(), users),
                first -> TaskTable.read(file, users, Double.POSITIVE_INFINITY));
    }
}
