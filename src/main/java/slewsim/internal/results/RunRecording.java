package slewsim.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.results.metrics.RunStatistics;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.results.tables.Columns;
import slewsim.internal.results.tables.Recorder;
import slewsim.internal.results.tables.RunTables;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.event.EventQueue.Engine;
import slewsim.internal.sim.record.Listener;

/** Runs a scenario into a folder. Rows stream to disk as frames end, and the summary is written last. */
public final class RunRecording {
    /** The file that sums a run up. */
    public static final String SUMMARY = "summary.json";

    /** The table of each percentile of the tasks' latency, from 0 to 100. */
    public static final String LATENCIES = "latencies.csv";

    private final Scenario scenario;
    private final ResultFolder folder;
    private final List<Function<ResultFolder, Recorder>> recorders = new ArrayList<>();
    private final List<Listener> listeners = new ArrayList<>();
    private boolean detail;
    private boolean eachTask;

    public RunRecording(Scenario scenario, ResultFolder folder) {
        this.scenario = scenario;
        this.folder = folder;
        recorders.add(into -> new RunTables(into, scenario, detail, eachTask));
    }

    /** Writes more files than those that every run has. */
    public RunRecording record(Function<ResultFolder, Recorder> recorder) {
        recorders.add(recorder);
        return this;
    }

    /** Writes each slot and move too, each task, or both. The detail of a run with tasks includes them. */
    public RunRecording record(boolean detail, boolean tasks) {
        this.detail = detail;
        this.eachTask = tasks;
        return this;
    }

    public RunRecording tell(Listener listener) {
        listeners.add(listener);
        return this;
    }

    /** Runs it once. If anything fails, earlier results stay; an empty folder keeps the rows so far. */
    public Summary run(Engine engine) {
        boolean hasTasks = scenario.population().hasTasks();
        folder.reserve(Stream.of(ResultFolder.SCENARIO, SUMMARY));
        folder.reserve(Stream.of(LATENCIES).filter(name -> hasTasks));
        folder.write(ResultFolder.SCENARIO, YamlWriter.write(scenario.resolved()));
        RunStatistics statistics = new RunStatistics(scenario);
        List<Recorder> opened =
                recorders.stream().map(recorder -> recorder.apply(folder)).toList();
        listeners.add(statistics);
        listeners.addAll(opened);
        scenario.simulation().run(engine, listeners);
        opened.forEach(Recorder::finish);
        folder.closeStreams(); // A script that finds the summary may take the tables to be whole.
        if (hasTasks) {
            Columns<Integer> columns = new Columns<Integer>()
                    .number("percentile", percent -> percent)
                    .number("latency_s", statistics::latencyS);
            folder.write(LATENCIES, columns.lines(IntStream.rangeClosed(0, 100).boxed()));
        }
        Summary summary = statistics.summary();
        folder.write(SUMMARY, summary.toJson(scenario.policy().provider().name()));
        folder.complete();
        return summary;
    }
}
