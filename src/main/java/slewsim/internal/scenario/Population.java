package slewsim.internal.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import slewsim.internal.limit.ComputedList;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.radio.propagation.Indoor;
import slewsim.internal.radio.propagation.UserTerminal;
import slewsim.internal.scenario.motion.Motion;
import slewsim.internal.sim.Simulation;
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
    public UserSpec guest(String id, Device own) {
        return new UserSpec(id, new UserTerminal(own), List.of(), workload, batteryJ, Optional.empty());
    }

    /**
     * One entry of {@code users}: one user, a group or a trace.
     *
     * @param pinnedFading |g|² for each antenna; empty to use the fading model
     * @param station the id of the only one that may serve them; empty for any
     */
    public record UserEntry(
            Motion motion,
            Device device,
            double batteryJ,
            List<Double> pinnedFading,
            Workload workload,
            Optional<String> station,
            Optional<Indoor.Kind> indoor) {
        /** Its users in one run. */
        List<Simulation.Member> members(Seeds seeds) {
            return ComputedList.mapped(
                    motion.movers(seeds),
                    mover -> new Simulation.Member(
                            new UserSpec(
                                    mover.id(), terminal(mover.id(), seeds), pinnedFading, workload, batteryJ, station),
                            mover.route()));
        }

        private UserTerminal terminal(String id, Seeds seeds) {
            return new UserTerminal(
                    device,
                    indoor.map(kind -> kind.draw(seeds.stream("indoor", id))).orElse(null),
                    motion.recording(id).orElse(null));
        }
    }
}
