package slewsim.internal.results.tables;

import java.util.List;
import java.util.stream.IntStream;
import slewsim.internal.results.metrics.Quantiles;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.sim.record.TaskRecord;

/** Writes {@value #FILE}: each percentile of the latency of the completed tasks that arrived after the warm-up. */
public final class LatencyTable implements Recorder {
    public static final String FILE = "latencies.csv";

    /** The percentiles run from 0 to this. */
    public static final int LAST = 100;

    private final Quantiles latencies = new Quantiles();
    private final CsvTable<Integer> table;
    private final double warmupS;

    public LatencyTable(ResultFolder folder, double warmupS) {
        this.warmupS = warmupS;
        this.table = new CsvTable<>(
                folder.file(FILE),
                List.of(
                        Column.number("percentile", (Integer percent) -> percent),
                        Column.number("latency_s", latencies::percentile)));
    }

    @Override
    public void taskEnded(TaskRecord task) {
        if (task.arrivalS() >= warmupS && task.outcome() == TaskRecord.Outcome.COMPLETED) {
            latencies.add(task.latencyS());
        }
    }

    @Override
    public void close() {
        try (table) {
            IntStream.rangeClosed(0, LAST).forEach(table::add);
        }
    }
}
