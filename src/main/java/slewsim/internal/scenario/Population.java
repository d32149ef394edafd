package slewsim.internal.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import slewsim.internal.sim.user.UserSpec;
import slewsim.internal.trace.table.TaskTable;
import slewsim.internal.workload.Workload;
import slewsim.model.Device;

/**
 * A scenario's users.
 *
 * @param device of every user who says nothing else, a host's too
 * @param batteryJ likewise
 * @param workload likewise
 * @param taskTables the tables of tasks that were read
 */
public record Population(
        List<UserEntry> entries, Device device, double batteryJ, Workload workload, List<TaskTable> taskTables) {
    public Population {
        entries = List.copyOf(entries);
        taskTables = List.copyOf(taskTables);
    }

    /** Whether anyone has tasks rather than a full buffer. */
    public boolean hasTasks() {
        return workload.hasTasks()
                || entries.stream().anyMatch(entry -> entry.workload().hasTasks());
    }

    /** Whether a task of the scenario may have a deadline. */
    public boolean hasDeadlines() {
        return entries.stream().map(UserEntry::workload).distinct().anyMatch(Workload::hasDeadlines);
    }

    /** How many rows of the tables of tasks arrive at this time or later. */
    long tasksListedFrom(double timeS) {
        return Stream.concat(Stream.of(workload), entries.stream().map(UserEntry::workload))
                .distinct()
                .flatMap(one ->
                        one instanceof Workload.Listed listed ? listed.byUser().values().stream() : Stream.empty())
                .flatMap(List::stream)
                .filter(task -> task.timeS() >= timeS)
                .count();
    }

    /** A user who is not in the scenario, such as one that a host brings. */
    public UserSpec guest(String id) {
        return new UserSpec(id, device, List.of(), workload, batteryJ, Optional.empty());
    }
}
