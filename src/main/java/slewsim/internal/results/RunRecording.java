package slewsim.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.results.metrics.RunStatistics;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.results.tables.DetailTables;
import slewsim.internal.results.tables.FrameTables;
import slewsim.internal.results.tables.LatencyTable;
import slewsim.internal.results.tables.NetworkTables;
import slewsim.internal.results.tables.Recorder;
import slewsim.internal.results.tables.TaskRows;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.event.EventQueue.Engine;
import slewsim.internal.sim.record.Listener;

/** Runs a scenario into a folder. Rows stream to disk as frames end, and the summary is written last. */
public final class RunRecording {
    /** The file that sums a run up. */
    public static final String SUMMARY = "summary.json";

    private final Scenario scenario;
    private final ResultFolder folder;
    private final List<Function<ResultFolder, Recorder>> recorders = new ArrayList<>();
    private final List<Listener> listeners = new ArrayList<>();

    public RunRecording(Scenario scenario, ResultFolder folder) {
        this.scenario = scenario;
        this.folder = folder;
        boolean hasTasks = scenario.population().hasTasks();
        recorders.add(into -> new FrameTables(
                into,
                hasTasks,
                scenario.network().isPresent(),
                scenario.hardware().streams() > 1));
        if (scenario.network().isPresent()) {
            recorders.add(into -> new NetworkTables(into, hasTasks));
        }
        if (hasTasks) {
            recorders.add(into -> new LatencyTable(into, scenario.timing().warmupEndS()));
        }
    }

    /** Writes more files than those that every run has. */
    public RunRecording record(Function<ResultFolder, Recorder> recorder) {
        recorders.add(recorder);
        return this;
    }

    /** Writes each slot and move too, each task, or both. The detail of a run with tasks includes them. */
    public RunRecording record(boolean detail, boolean tasks) {
        if (tasks || (detail && scenario.population().hasTasks())) {
            record(TaskRows::new);
        }
        return detail ? record(DetailTables::new) : this;
    }

    public RunRecording tell(Listener listener) {
        listeners.add(listener);
        return this;
    }

    /** Runs it once. If anything fails, earlier results stay; an empty folder keeps the rows so far. */
    public Summary run(Engine engine) {
        folder.reserve(Stream.of(SUMMARY));
        folder.write(ResultFolder.SCENARIO, YamlWriter.write(scenario.resolved()));
        RunStatistics statistics = new RunStatistics(scenario);
        listeners.add(statistics);
        openThenRun(0, engine);
        Summary summary = statistics.summary();
        folder.write(SUMMARY, summary.toJson(scenario.policy().provider().name()));
        folder.complete();
        return summary;
    }

    /** Nests one try-with-resources for each recorder, so that all are closed whichever fails. */
    private void openThenRun(int next, Engine engine) {
        if (next == recorders.size()) {
            scenario.simulation(scenario.replication()).run(engine, listeners);
            return;
        }
        try (Recorder recorder = recorders.get(next).apply(folder)) {
            listeners.add(recorder);
            openThenRun(next + 1, engine);
        }
    }
}
