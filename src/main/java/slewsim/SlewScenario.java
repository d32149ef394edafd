package slewsim;

import java.nio.file.Path;
import java.util.List;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Yaml;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.library.AttachedStation;
import slewsim.internal.library.FrameStepper;
import slewsim.internal.library.Views;
import slewsim.internal.results.RunRecording;
import slewsim.internal.results.metrics.RunStatistics;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.ssj.SsjEngine;
import slewsim.model.Device;
import slewsim.model.InputException;

/**
 * A checked scenario, ready to run. It is immutable: it can run any number of times, on any number of threads at once,
 * and gives the same results as the command line each time.
 *
 * <p>If the policy fails, or makes a plan that breaks a limit, the run ends with a {@link
 * slewsim.model.PlanRefusedException}. What a listener throws ends the run too.
 */
public final class SlewScenario {
    private final ScenarioBuilder recipe;
    private final Scenario scenario;

    SlewScenario(ScenarioBuilder recipe, Scenario scenario) {
        this.recipe = recipe;
        this.scenario = scenario;
    }

    /** A builder that starts from the defaults, which are the paper's setting. */
    public static ScenarioBuilder builder() {
        return new ScenarioBuilder(Node.Mapping.EMPTY);
    }

    /**
     * A builder that starts from a scenario file.
     *
     * @throws InputException if the file cannot be read as YAML
     */
    public static ScenarioBuilder fromFile(Path file) {
        return new ScenarioBuilder(Yaml.read(file));
    }

    /**
     * A builder that starts from a scenario's text. Paths in it are relative to the working directory.
     *
     * @throws InputException if the text is not YAML
     */
    public static ScenarioBuilder fromYaml(String text) {
        return new ScenarioBuilder(Yaml.parse(text, Place.option("scenario")));
    }

    /** A builder that starts from this scenario, and does not read its traces again. */
    public ScenarioBuilder toBuilder() {
        return recipe.copy();
    }

    /** The scenario with its defaults filled in, except those that follow other keys. */
    public String toYaml() {
        return YamlWriter.write(scenario.resolved());
    }

    /**
     * The device that users have unless they are given another. For a variant of it, set keys such as {@code
     * device.energy_j} on {@link #toBuilder()}, and ask the new scenario.
     */
    public Device device() {
        return scenario.population().device();
    }

    /** What to know about the inputs, such as implausible speeds in a trace, before trusting a run. Results repeat it. */
    public List<String> warnings() {
        return scenario.warnings();
    }

    /** Runs every frame, on the calling thread. It writes no file. */
    public RunResult run(RunListener... listeners) {
        RunStatistics statistics = new RunStatistics(scenario);
        scenario.simulation().run(new SsjEngine(), List.of(statistics, Views.telling(listeners)));
        return statistics.summary();
    }

    /**
     * As {@link #run}, and saves what {@code slewsim run --no-report} would.
     *
     * @throws InputException if the folder is not empty, or cannot be made
     */
    public RunResult runInto(Path folder, RunListener... listeners) {
        try (ResultFolder claimed = ResultFolder.empty(folder)) {
            RunRecording recording = new RunRecording(scenario, claimed).tell(Views.telling(listeners));
            return recording.run(new SsjEngine());
        }
    }

    /** A run that goes on only when asked, one frame at a time. */
    public SteppedRun stepped(RunListener... listeners) {
        return new FrameStepper(scenario, scenario.replication(), null, Views.telling(listeners));
    }

    /** A run in which the caller makes the plans of the only station, or of the first. */
    public DrivenRun driven(RunListener... listeners) {
        return driven(scenario.station(null).id(), listeners);
    }

    /**
     * A run in which the caller makes one station's plans. The other stations follow their policies.
     *
     * @throws InputException if no station has this id
     */
    public DrivenRun driven(String station, RunListener... listeners) {
        return new FrameStepper(
                scenario, scenario.replication(), scenario.station(station).id(), Views.telling(listeners));
    }

    /**
     * Adds a station to a host simulation. Its first frame starts at the host's present time, which is time 0 in the
     * scenario and in all that the station reports. Several stations may share a host; give each its own {@code seed}.
     */
    public BaseStation attach(HostClock host, RunListener... listeners) {
        return new AttachedStation(scenario, host, Views.telling(listeners));
    }
}
