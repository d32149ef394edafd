package slewsim.internal.sim;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.station.Decision;
import slewsim.internal.sim.station.Decision.PlanSource;
import slewsim.internal.sim.station.PolicyRunner;
import slewsim.internal.sim.station.StationSpec;
import slewsim.model.InputException;
import slewsim.model.PlanRefusedException;
import slewsim.policy.Plan;
import slewsim.policy.Policy;

/**
 * A world that stands still whenever one of its stations needs a plan, until the caller gives it one. The other stations
 * follow their policies. Its clock moves from one frame's end to the next, and so needs no wake-ups.
 */
public final class DrivenWorld {
    private final Simulation simulation;
    private final StationSpec station;
    private final Policy policy;
    private final HostedWorld world;
    private @Nullable Decision waiting;
    private @Nullable FrameRecord latest;
    private long framesRun;
    private boolean stopped;

    /** {@code stationId} names the caller's station, as for {@link #stationOf}. */
    public DrivenWorld(Simulation simulation, @Nullable String stationId, List<Listener> listeners) {
        this.simulation = simulation;
        station = stationOf(simulation, stationId);
        Listener keeper = Listener.ofFrames(frame -> latest = frame);
        policy = station.policy().get();
        PlanSource caller = new PlanSource() {
            @Override
            public void decide(Decision decision) {
                waiting = decision;
            }

            @Override
            public Optional<List<Vector3D>> initialPointing(FrameObservation empty) {
                return new PolicyRunner(station.policyName(), policy).initialPointing(empty);
            }
        };
        world = new HostedWorld(
                simulation,
                (nanos, action) -> {},
                Stream.concat(listeners.stream(), Stream.of(keeper)).toList(),
                spec -> spec.id().equals(station.id()) ? caller : new PolicyRunner(spec));
        world.start();
    }

    /**
     * The station with an id or, without one, the first.
     *
     * @throws InputException if no station has the id
     */
    public static StationSpec stationOf(Simulation simulation, @Nullable String id) {
        List<String> ids = simulation.stations().stream().map(StationSpec::id).toList();
        if (id != null && !ids.contains(id)) {
            throw Place.option("station").error("there is no " + Spelling.quote(id) + "; " + Spelling.advice(id, ids));
        }
        return simulation.stations().get(id == null ? 0 : ids.indexOf(id));
    }

    /** The caller's station. */
    public StationSpec station() {
        return station;
    }

    /** This run's instance of the policy that the scenario gives that station. The antennas start where it wants them. */
    public Policy policy() {
        return policy;
    }

    /** Runs the frames in which the caller's station has no users, and says whether one then waits for a plan. */
    public boolean hasNext() {
        if (stopped) {
            return false;
        }
        world.advance(nowNanos());
        while (waiting == null && framesRun < simulation.frames()) {
            runFrame();
        }
        return waiting != null;
    }

    /**
     * The frame that waits for a plan.
     *
     * @throws NoSuchElementException if no frame is left
     */
    public Decision decision() {
        if (!hasNext()) {
            throw new NoSuchElementException("the run has ended, after " + framesRun + " frames");
        }
        return Objects.requireNonNull(waiting);
    }

    /**
     * Runs the frame that waits.
     *
     * @throws PlanRefusedException if the plan breaks a limit; the run is then as it was
     */
    public FrameRecord step(Plan plan) {
        return stepUnder(decision -> decision.offer(plan).ifPresent(fault -> {
            throw new PlanRefusedException("of the caller", framesRun, "plan refused: " + fault, null);
        }));
    }

    /** Runs the frame that waits. {@code source} must give it its plan at once, or throw. */
    public FrameRecord stepUnder(PlanSource source) {
        source.decide(decision());
        waiting = null;
        runFrame();
        return Objects.requireNonNull(latest);
    }

    /** Ends the run after the frames so far. Unfinished tasks are reported as pending. */
    public void stop() {
        if (waiting != null) {
            // No event runs while a frame waits, not even the stop. The frame ends before any time has passed in it.
            waiting.offer(Plan.builder("stopped").build());
            waiting = null;
        }
        stopped = true;
        world.stop(nowNanos());
    }

    private void runFrame() {
        world.advance(nowNanos() + simulation.frameNanos());
        framesRun++;
    }

    private long nowNanos() {
        return framesRun * simulation.frameNanos();
    }
}
