package slewsim.internal.results.tables;

import java.util.List;
import slewsim.internal.input.Spelling;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.sim.record.TaskRecord;

/** Writes {@value #FILE}: a row for each task, as it meets its outcome. */
public final class TaskRows implements Recorder {
    public static final String FILE = "tasks.csv";

    private static final List<Column<TaskRecord>> COLUMNS = List.of(
            Column.number("task", TaskRecord::id),
            Column.text("user", TaskRecord::user),
            Column.number("arrival_s", TaskRecord::arrivalS),
            Column.number("bits", TaskRecord::bits),
            Column.number("deadline_s", task -> Double.isFinite(task.deadlineS()) ? task.deadlineS() : Double.NaN),
            Column.text("outcome", task -> Spelling.of(task.outcome())),
            Column.number("end_s", TaskRecord::endS),
            Column.number("latency_s", TaskRecord::latencyS),
            Column.number("local_bits", TaskRecord::localBits),
            Column.number("offloaded_bits", TaskRecord::offloadedBits),
            Column.number("server_bits", TaskRecord::serverBits));

    private final CsvTable<TaskRecord> table;

    public TaskRows(ResultFolder folder) {
        table = new CsvTable<>(folder.file(FILE), COLUMNS);
    }

    @Override
    public void taskEnded(TaskRecord task) {
        table.add(task);
    }

    @Override
    public void close() {
        table.close();
    }
}
