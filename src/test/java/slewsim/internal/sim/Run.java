package slewsim.internal.sim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Yaml;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.RunStatistics;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.record.AntennaMove;
import slewsim.internal.sim.record.CompositeListener;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.internal.sim.ssj.SsjEngine;
import slewsim.internal.sim.station.PolicyRunner;
import slewsim.internal.sim.station.StationSpec;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Policy;

/** A scenario that has been run in memory, with all that its listener heard. */
public final class Run implements Listener {
    public final List<FrameRecord> frames = new ArrayList<>();
    public final List<SlotRecord> slots = new ArrayList<>();
    public final List<AntennaMove> moves = new ArrayList<>();
    public final List<TaskRecord> tasks = new ArrayList<>();
    public final RunStatistics statistics;

    public Run(Scenario scenario) {
        statistics = new RunStatistics(scenario);
    }

    public static Scenario scenario(String yaml, String... settings) {
        return scenario(Yaml.parse(yaml, Place.of(Path.of("test.yaml"))), settings);
    }

    public static Scenario scenario(Path file, String... settings) {
        return scenario(Yaml.read(file), settings);
    }

    private static Scenario scenario(Node document, String... settings) {
        List<Setting> changes = Arrays.stream(settings)
                .map(text -> Setting.parse("--set", text))
                .toList();
        return new ScenarioReader(new MotionKeys()).read(ScenarioReader.withSettings(document, changes));
    }

    public static Run of(String yaml, String... settings) {
        return of(scenario(yaml, settings));
    }

    public static Run of(Scenario scenario) {
        Run run = new Run(scenario);
        scenario.simulation().run(new SsjEngine(), List.of(run, run.statistics));
        return run;
    }

    /** Runs a scenario under a policy that it does not name. */
    public static Run under(Policy policy, String yaml) {
        return under(station -> policy, scenario(yaml));
    }

    /** Runs a scenario under a variant of the policy that it names. */
    public static Run wrapping(UnaryOperator<Policy> wrapper, String yaml) {
        return wrapping(wrapper, scenario(yaml));
    }

    /** Likewise, for a scenario that has been read. */
    public static Run wrapping(UnaryOperator<Policy> wrapper, Scenario scenario) {
        return under(station -> wrapped(station.policy().get(), wrapper), scenario);
    }

    private static Policy wrapped(Policy inner, UnaryOperator<Policy> wrapper) {
        Policy variant = wrapper.apply(inner);
        return new Policy() {
            @Override
            public Plan plan(Observation seen) {
                return variant.plan(seen);
            }

            @Override
            public Optional<List<Vector3D>> initialPointing(Observation station) {
                return inner.initialPointing(station);
            }
        };
    }

    private static Run under(Function<StationSpec, Policy> policies, Scenario scenario) {
        Run run = new Run(scenario);
        SsjEngine engine = new SsjEngine();
        Listener listener = new CompositeListener(List.of(run, run.statistics));
        new World(
                        scenario.simulation(0),
                        new EventQueue(engine),
                        listener,
                        station -> new PolicyRunner("mine", policies.apply(station)))
                .start();
        engine.run();
        return run;
    }

    public double get(Metric metric) {
        return statistics.summary().get(metric);
    }

    public List<Double> bits() {
        return frames.stream().map(FrameRecord::bits).toList();
    }

    public UserRecord user(int frame, int index) {
        return frames.get(frame).users().get(index);
    }

    @Override
    public void frameEnded(FrameRecord frame) {
        frames.add(frame);
    }

    @Override
    public void slotEnded(SlotRecord slot) {
        slots.add(slot);
    }

    @Override
    public void antennaCommanded(AntennaMove move) {
        moves.add(move);
    }

    @Override
    public void taskEnded(TaskRecord task) {
        tasks.add(task);
    }
}
