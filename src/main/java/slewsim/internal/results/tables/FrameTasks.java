package slewsim.internal.results.tables;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.TaskRecord;

/** What happened to tasks since the last frame ended: the task columns of one row of frames. */
final class FrameTasks {
    private long arrived;
    private long dropped;
    private DoubleSummaryStatistics latencies = new DoubleSummaryStatistics();

    /** Columns that read this object as it stands when a row is written. */
    List<Column<FrameRecord>> columns() {
        return List.of(
                Column.number("backlog_bits", FrameRecord::backlogBits),
                Column.number("tasks_arrived", frame -> (double) arrived),
                Column.number("tasks_completed", frame -> (double) latencies.getCount()),
                Column.number("tasks_dropped", frame -> (double) dropped),
                Column.number(
                        "latency_mean_s", frame -> latencies.getCount() == 0 ? Double.NaN : latencies.getAverage()),
                Column.number("latency_max_s", frame -> latencies.getCount() == 0 ? Double.NaN : latencies.getMax()),
                Column.number("server_utilisation", frame -> frame.server().utilisation()),
                Column.number("server_backlog_bits", frame -> frame.server().backlogBits()));
    }

    void arrived() {
        arrived++;
    }

    void ended(TaskRecord task) {
        switch (task.outcome()) {
            case COMPLETED -> latencies.accept(task.latencyS());
            case MISSED, ABANDONED -> dropped++;
            case PENDING -> {}
        }
    }

    void reset() {
        arrived = 0;
        dropped = 0;
        latencies = new DoubleSummaryStatistics();
    }
}
