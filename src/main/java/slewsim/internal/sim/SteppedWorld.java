package slewsim.internal.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.observe.FrameObservation;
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
 * A world whose clock moves from one frame's end to the next, when its caller says so. The caller may drive one station:
 * the world then stands still whenever that station needs a plan. The others follow their policies.
 */
public final class SteppedWorld {
    private final Simulation simulation;
    private final EventQueue events = new EventQueue(Scheduler.NONE);
    private final World world;
    private final @Nullable String driven;
    private @Nullable Policy policy;
    private @Nullable Decision waiting;
    private @Nullable FrameRecord latest;
    private long framesRun;
    private boolean stopped;

    /** {@code driven} is the id of the caller's station, if it has one. */
    public SteppedWorld(Simulation simulation, @Nullable String driven, List<Listener> listeners) {
        this.simulation = simulation;
        this.driven = driven;
        List<Listener> all = new ArrayList<>(listeners);
        all.add(Listener.ofFrames(frame -> latest = frame));
        world = new World(simulation, events, new CompositeListener(all), this::plansOf);
        world.start();
    }

    /** This run's instance of the policy that the scenario gives the driven station. The antennas start where it wants them. */
    public Policy policy() {
        return Objects.requireNonNull(policy);
    }

    /** Whether a frame is left. Those in which a driven station has no users need no plan, and so are run first. */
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

    /** The frame that waits for the driven station's plan. */
    public Decision decision() {
        requireNext("observe(), check() or step()");
        return Objects.requireNonNull(waiting);
    }

    /** Runs the next frame, where no station is driven. */
    public FrameRecord step() {
        requireNext("step()");
        return runFrame();
    }

    /**
     * Runs the frame that waits.
     *
     * @throws PlanRefusedException if the plan breaks a limit; the run is then as it was
     */
    public FrameRecord step(Plan plan) {
        decision().offer(plan).ifPresent(fault -> {
            throw new PlanRefusedException("of the caller", framesRun, "plan refused: " + fault, null);
        });
        waiting = null;
        return runFrame();
    }

    /** The frame that ended last. */
    public FrameRecord latest() {
        return Objects.requireNonNull(latest);
    }

    /** Ends the run after the frames so far. */
    public void stop() {
        events.requireIdle("finish()");
        if (waiting != null) {
            // No event runs while a frame waits, not even the stop. The frame ends before any time has passed in it.
            waiting.offer(Plan.builder("stopped").build());
            waiting = null;
        }
        stopped = true;
        world.stopAt(framesRun * simulation.frameNanos());
    }

    private void requireNext(String method) {
        events.requireIdle(method);
        if (!hasNext()) {
            throw new NoSuchElementException("the run has ended, after " + framesRun + " frames");
        }
    }

    private FrameRecord runFrame() {
        events.catchUp((framesRun + 1) * simulation.frameNanos());
        framesRun++;
        return latest();
    }

    private PlanSource plansOf(StationSpec station) {
        if (!station.id().equals(driven)) {
            return new PolicyRunner(station);
        }
        policy = station.policy().get();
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
