package slewsim.internal.library;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.DrivenRun;
import slewsim.FrameResult;
import slewsim.RunResult;
import slewsim.SteppedRun;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.results.metrics.RunStatistics;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.Simulation;
import slewsim.internal.sim.World;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.event.EventQueue.Scheduler;
import slewsim.internal.sim.record.CompositeListener;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.station.Decision;
import slewsim.internal.sim.station.Decision.PlanSource;
import slewsim.internal.sim.station.PolicyRunner;
import slewsim.internal.sim.station.StationSpec;
import slewsim.model.PlanRefusedException;
import slewsim.policy.Plan;
import slewsim.policy.Policy;

/**
 * A run whose clock moves from one frame's end to the next, when its caller says so. The caller may drive one station:
 * the world then stands still whenever that station needs a plan. The others follow their policies.
 */
public final class FrameStepper implements SteppedRun, DrivenRun {
    private final Simulation simulation;
    private final EventQueue events = new EventQueue(Scheduler.NONE);
    private final RunStatistics statistics;
    private final World world;
    private final @Nullable String driven;
    private @Nullable Policy policy;
    private @Nullable Decision waiting;
    private @Nullable FrameRecord latest;
    private long framesRun;
    private boolean stopped;

    /** {@code driven} is the id of the caller's station, if it has one. */
    public FrameStepper(Scenario scenario, int replication, @Nullable String driven, Listener listener) {
        this.driven = driven;
        simulation = scenario.simulation(replication);
        statistics = new RunStatistics(scenario);
        Listener keeper = Listener.ofFrames(frame -> latest = frame);
        world = new World(
                simulation, events, new CompositeListener(List.of(statistics, listener, keeper)), this::plansOf);
        world.start();
    }

    @Override
    public Policy policy() {
        return Objects.requireNonNull(policy);
    }

    @Override
    public boolean hasNext() {
        if (stopped || driven == null) {
            return !stopped && framesRun < simulation.frames();
        }
        events.requireIdle("hasNext()");
        events.catchUp(framesRun * simulation.frameNanos());
        while (waiting == null && framesRun < simulation.frames()) {
            runFrame();
        }
        return waiting != null;
    }

    @Override
    public FrameObservation observe() {
        return decision("observe()").seen();
    }

    @Override
    public Optional<String> check(Plan plan) {
        return decision("check()").fault(Objects.requireNonNull(plan, "check() needs a plan"));
    }

    @Override
    public FrameResult step() {
        requireNext("step()");
        return runFrame();
    }

    @Override
    public FrameResult step(Plan plan) {
        decision("step()")
                .offer(Objects.requireNonNull(plan, "step() needs a plan"))
                .ifPresent(fault -> {
                    throw new PlanRefusedException("of the caller", framesRun, "plan refused: " + fault, null);
                });
        waiting = null;
        return runFrame();
    }

    @Override
    public RunResult finish() {
        events.requireIdle("finish()");
        if (waiting != null) {
            // No event runs while a frame waits, not even the stop. The frame ends before any time has passed in it.
            waiting.offer(Plan.builder("stopped").build());
            waiting = null;
        }
        stopped = true;
        world.stopAt(framesRun * simulation.frameNanos());
        return statistics.summary();
    }

    /** The frame that ended last. */
    public FrameResult latest() {
        return new Views.OfFrame(Objects.requireNonNull(latest));
    }

    public RunStatistics statistics() {
        return statistics;
    }

    private Decision decision(String method) {
        requireNext(method);
        return Objects.requireNonNull(waiting);
    }

    private void requireNext(String method) {
        events.requireIdle(method);
        if (!hasNext()) {
            throw new NoSuchElementException("the run has ended, after " + framesRun + " frames");
        }
    }

    private FrameResult runFrame() {
        events.catchUp((framesRun + 1) * simulation.frameNanos());
        framesRun++;
        return latest();
    }

    private PlanSource plansOf(StationSpec station) {
        if (!station.id().equals(driven)) {
            return new PolicyRunner(station);
        }
        policy = station.policy().get(); // The antennas start where it wants them.
        return new PlanSource() {
            @Override
            public void decide(Decision decision) {
                waiting = decision;
            }

            @Override
            public Optional<List<Vector3D>> initialPointing(FrameObservation empty) {
                return new PolicyRunner(station.policyName(), policy()).initialPointing(empty);
            }
        };
    }
}
