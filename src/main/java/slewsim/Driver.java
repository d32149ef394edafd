package slewsim;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import slewsim.internal.results.metrics.RunStatistics;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.DrivenWorld;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Policy;

/** The public face of a {@link DrivenWorld}. */
final class Driver implements DrivenRun {
    private final RunStatistics statistics;
    private final ListenerAdapter adapter;
    private final DrivenWorld world;

    Driver(Scenario scenario, @Nullable String station, List<RunListener> listeners) {
        statistics = new RunStatistics(scenario);
        adapter = new ListenerAdapter(listeners);
        world = new DrivenWorld(scenario.simulation(scenario.replication()), station, List.of(statistics, adapter));
    }

    @Override
    public boolean hasNext() {
        adapter.requireIdle("hasNext()");
        return world.hasNext();
    }

    @Override
    public Observation observe() {
        adapter.requireIdle("observe()");
        return world.decision().seen();
    }

    @Override
    public Optional<String> check(Plan plan) {
        adapter.requireIdle("check()");
        return world.decision().fault(Objects.requireNonNull(plan, "check() needs a plan"));
    }

    @Override
    public FrameResult step(Plan plan) {
        adapter.requireIdle("step()");
        return new Views.OfFrame(world.step(Objects.requireNonNull(plan, "step() needs a plan")));
    }

    @Override
    public Policy policy() {
        return world.policy();
    }

    @Override
    public RunResult finish() {
        adapter.requireIdle("finish()");
        world.stop();
        return new Views.OfRun(statistics.summary());
    }
}
