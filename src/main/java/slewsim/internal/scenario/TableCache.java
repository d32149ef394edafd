package slewsim.internal.scenario;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import slewsim.internal.input.Section;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.table.PlaceTable;
import slewsim.internal.trace.table.TaskTable;

/** Reads each table of tasks or of sites once, however many scenarios of a study use it. Any thread may use it. */
final class TableCache {
    /** A file, and how to read it. */
    record Source(Path file, TraceOptions options) {
        static Source read(Section workload) {
            return new Source(workload.file("file"), TraceOptions.read(workload, TraceOptions.Content.TASKS));
        }
    }

    /** A table that has been checked against its users. */
    private record Reading(Path file, TraceOptions options, Set<String> users) {}

    private final Map<Reading, TaskTable> tables = new HashMap<>();
    private final Map<Source, PlaceTable.Sites> sites = new HashMap<>();

    synchronized PlaceTable.Sites sites(Source source) {
        return sites.computeIfAbsent(source, first -> PlaceTable.sites(TraceFile.of(source.file(), source.options())));
    }

    synchronized TaskTable read(Source source, Set<String> users) {
        return tables.computeIfAbsent(
                new Reading(source.file().toAbsolutePath().normalize(), source.options(), users),
                first -> TaskTable.read(source.file(), source.options(), users));
    }
}
