package slewsim;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import slewsim.internal.results.metrics.RunStatistics;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.SteppedWorld;
import slewsim.internal.sim.record.Listener;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Policy;

/** The public face of a {@link SteppedWorld}, with or without a driven station. */
final class Stepper implements SteppedRun, DrivenRun {
    private final RunStatistics statistics;
    private final SteppedWorld world;

    /** {@code driven} is the id of the caller's station, if it has one. */
    Stepper(Scenario scenario, @Nullable String driven, Listener listener) {
        statistics = new RunStatistics(scenario);
        world = new SteppedWorld(scenario.simulation(), driven, List.of(statistics, listener));
    }

    @Override
    public boolean hasNext() {
        return world.hasNext();
    }

    @Override
    public Observation observe() {
        return world.decision().seen();
    }

    @Override
    public Optional<String> check(Plan plan) {
        return world.decision().fault(Objects.requireNonNull(plan, "check() needs a plan"));
    }

    @Override
    public FrameResult step() {
        return new Views.OfFrame(world.step());
    }

    @Override
    public FrameResult step(Plan plan) {
        return new Views.OfFrame(world.step(Objects.requireNonNull(plan, "step() needs a plan")));
    }

    @Override
    public Policy policy() {
        return world.policy();
    }

    @Override
    public RunResult finish() {
        world.stop();
        return new Views.OfRun(statistics.summary());
    }
}
