package slewsim.internal.study.run;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Yaml;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.results.metrics.RunStatistics;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.scenario.DataFiles;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.SiteSurveys;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.ssj.SsjEngine;
import slewsim.internal.study.run.RunExecutor.Batch;
import slewsim.internal.study.run.RunExecutor.ExecutionListener;
import slewsim.internal.study.run.RunExecutor.RunSpec;

/** Turns a run into its outcome. One runner may serve many threads, and loads each trace once. */
public final class Runner {
    /** More checked scenarios than this would cost the collector more time than they save. */
    private static final int MOST_KEPT = 500;

    private final ScenarioReader reader;
    private final UnaryOperator<Path> locate;

    /** By their subject, so that all arms and replications at one site share one. */
    private final Map<String, SiteSurveys> surveys = new ConcurrentHashMap<>();

    /** By their text. Checking one costs as much as a short run, and a large study's may not all fit in the heap. */
    private final Map<String, SoftReference<Scenario>> scenarios = new ConcurrentHashMap<>();

    /** A runner on the machine that holds the data files. */
    public Runner(ScenarioReader reader) {
        this(reader, UnaryOperator.identity());
    }

    /**
     * A runner that has copies of the data files.
     *
     * @param reader knows every policy that the runs name
     * @param locate gives the copy of each of {@link Batch#dataFiles}
     */
    public Runner(ScenarioReader reader, UnaryOperator<Path> locate) {
        this.reader = reader;
        this.locate = locate;
    }

    /** Does runs on this machine's threads. */
    public RunExecutor on(Workers workers, ExecutionListener listener) {
        return (batch, ended) -> workers.map(batch.runs(), run -> run(run, listener), ended);
    }

    /** As {@link #run(RunSpec, ExecutionListener)}, unheard. */
    public RunOutcome run(RunSpec run) {
        return run(run, ExecutionListener.NONE);
    }

    /** Does the run. Whatever goes wrong in it becomes its outcome, short of an interrupt or a lack of memory. */
    public RunOutcome run(RunSpec run, ExecutionListener listener) {
        listener.runStarted(run.id());
        try {
            Scenario scenario = scenario(run.scenario());
            RunStatistics statistics = new RunStatistics(scenario);
            Listener progress = Listener.ofFrames(frame -> listener.runAdvanced(
                    run.id(), (frame.frame() + 1.0) / scenario.timing().frames()));
            scenario.simulation(run.id().replication()).run(new SsjEngine(), List.of(statistics, progress));
            Summary summary = statistics.summary(List.of()); // The study keeps those about its inputs.
            return new RunOutcome(run.id(), summary.values(), summary.warnings(), null);
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError fault) {
            Cancellation.check();
            return RunOutcome.failed(run.id(), Objects.requireNonNullElse(fault.getMessage(), fault.toString()));
        }
    }

    private Scenario scenario(String text) {
        Scenario scenario =
                Optional.ofNullable(scenarios.get(text)).map(SoftReference::get).orElseGet(() -> read(text));
        if (scenarios.size() < MOST_KEPT) {
            scenarios.put(text, new SoftReference<>(scenario));
        }
        return scenario;
    }

    private Scenario read(String text) {
        Node document = Yaml.parse(text, Place.option("the study's scenario"));
        Scenario scenario = reader.read(DataFiles.relocate(document, locate));
        return scenario.sharing(surveys.computeIfAbsent(SiteSurveys.subject(scenario), first -> scenario.surveys()));
    }
}
