package slewsim.internal.sim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Track;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.event.EventQueue.Phase;
import slewsim.internal.sim.event.EventQueue.Scheduler;
import slewsim.internal.sim.record.CompositeListener;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.sim.station.Decision.PlanSource;
import slewsim.internal.sim.station.PolicyRunner;
import slewsim.internal.sim.station.StationSpec;
import slewsim.internal.sim.user.UserSpec;
import slewsim.internal.workload.Workload.Arrival;

/**
 * A world on a host simulation's clock. Beside the scenario's users, the host may bring its own, push their
 * positions and submit tasks.
 *
 * <p>Each call names the time at which it happens, which never goes back. It first runs the model's events that are
 * due before then, so a host whose clock is coarser than a nanosecond loses nothing. At one instant, what the host had
 * already scheduled comes before the model's events: a position pushed as a frame starts is the one that it sees.
 * Calls may come from within a listener. After the run's end they change nothing.
 *
 * <p>Once an event has thrown, every call throws the same again, since a host may have swallowed it.
 */
public final class HostedWorld {
    /**
     * A user that the world knows.
     *
     * @param track of a user that the host has brought. It is kept while the user is away: fading follows the distance
     *     travelled, so a new track would meet the same fading again.
     */
    private record Known(int rank, UserSpec spec, @Nullable Track track, boolean joined) {
        boolean scripted() {
            return track == null;
        }
    }

    private final EventQueue events;
    private final World world;
    private final List<Simulation.Member> scripted;
    private final Map<String, Known> byId = new HashMap<>();
    private final Receipts receipts = new Receipts();
    private long latestNanos;
    private @Nullable Throwable failure;

    /** A world whose stations follow their policies. */
    public HostedWorld(Simulation simulation, Scheduler host, List<Listener> listeners) {
        this(simulation, host, listeners, PolicyRunner::new);
    }

    /** {@code plans} gives each station its source of plans. */
    public HostedWorld(
            Simulation simulation, Scheduler host, List<Listener> listeners, Function<StationSpec, PlanSource> plans) {
        events = new EventQueue((nanos, action) ->
                host.schedule(nanos, () -> host.schedule(nanos, () -> guarded(action))));
        world = new World(
                simulation,
                events,
                new CompositeListener(
                        Stream.concat(listeners.stream(), Stream.of(receipts)).toList()),
                plans);
        scripted = simulation.users();
    }

    /** Schedules the first frame, at time 0. */
    public void start() {
        world.start();
    }

    /** Ends the run. Frames that are over by then are reported; unfinished tasks are reported as pending. */
    public void stop(long nanos) {
        at(nanos, world::stop);
        advance(latestNanos);
    }

    /** Runs the events that are due by a time, without waiting for the scheduler. */
    public void advance(long nanos) {
        guarded(() -> events.catchUp(nanos));
    }

    /** A user of the host's is present from now on, at a position in world axes. */
    public void join(long nanos, UserSpec user, Vector3D positionM) {
        Leg leg = standing(nanos, positionM);
        Known before = users().get(user.id());
        if (before != null && (before.scripted() || before.joined())) {
            throw new IllegalArgumentException("the station already has a user called " + user.id());
        }
        int rank = before == null ? users().size() : before.rank();
        Track track = before == null ? new Track(leg) : Objects.requireNonNull(before.track());
        if (before != null) {
            track.append(leg);
        }
        users().put(user.id(), new Known(rank, user, track, true));
        at(nanos, () -> {
            if (before == null) {
                world.enrol(rank, user);
            }
            world.join(rank, user, track);
        });
    }

    /** A user of the host's is at a new position, and stays there until the next push. */
    public void move(long nanos, String user, Vector3D positionM) {
        Leg leg = standing(nanos, positionM);
        Objects.requireNonNull(brought(user).track()).append(leg);
    }

    /** A user of the host's is gone. */
    public void leave(long nanos, String user) {
        reach(nanos);
        Known known = brought(user);
        users().put(user, new Known(known.rank(), known.spec(), known.track(), false));
        at(nanos, () -> world.leave(known.rank()));
    }

    /** As {@link #submit(long, String, double, double, Consumer)}, for a task that only the listeners hear of. */
    public void submit(long nanos, String user, double bits, double deadlineS) {
        submit(nanos, user, bits, deadlineS, task -> {});
    }

    /**
     * A task arrives at any user whose buffer is not full.
     *
     * @param deadlineS counted from now; may be infinite
     * @param ended hears this task's outcome, after the listeners
     */
    public void submit(long nanos, String user, double bits, double deadlineS, Consumer<TaskRecord> ended) {
        reach(nanos);
        Known known = users().get(user);
        if (known == null || !known.spec().workload().hasTasks()) {
            throw new IllegalArgumentException(
                    known == null
                            ? "the station has no user called " + user
                            : user + " has a full buffer; to submit tasks, set workload.model to host");
        }
        Arrival task = new Arrival(Nanos.toSeconds(nanos), bits, deadlineS);
        at(nanos, () -> {
            receipts.expect(ended);
            world.submit(known.rank(), known.spec(), task);
        });
    }

    /** A trace may have millions of users, so they are listed only once the host names a user. */
    private Map<String, Known> users() {
        if (byId.isEmpty()) {
            scripted.forEach(
                    member -> byId.put(member.spec().id(), new Known(byId.size(), member.spec(), null, false)));
        }
        return byId;
    }

    private Known brought(String user) {
        Known known = users().get(user);
        if (known == null || !known.joined()) {
            throw new IllegalArgumentException(
                    known != null && known.scripted()
                            ? user + " is moved by the scenario, not by the host"
                            : "no user called " + user + " has joined");
        }
        return known;
    }

    private Leg standing(long nanos, Vector3D positionM) {
        if (positionM.isNaN() || positionM.isInfinite()) {
            throw new IllegalArgumentException("a position must be finite, found " + positionM);
        }
        return Leg.standing(Nanos.toSeconds(reach(nanos)), positionM);
    }

    /** All of the host's calls share one phase, so that those of one instant keep their order. */
    private void at(long nanos, Runnable action) {
        events.at(reach(nanos), Phase.USER_JOINS, action);
    }

    /**
     * Runs what is due before a time. Returns that time, or the latest one so far if rounding has put it earlier.
     * Listeners may bring users meanwhile, or take them away, so a call looks its user up only after this.
     */
    private long reach(long nanos) {
        advance(nanos - 1);
        latestNanos = Math.max(latestNanos, Math.max(nanos, events.nowNanos()));
        return latestNanos;
    }

    private void guarded(Runnable events) {
        if (failure instanceof RuntimeException fault) {
            throw fault;
        }
        if (failure instanceof Error fault) {
            throw fault;
        }
        try {
            events.run();
        } catch (RuntimeException | Error e) {
            failure = e;
            throw e;
        }
    }

    /** Tells each submitted task's outcome to whoever submitted it. Tasks are numbered as they arrive. */
    private static final class Receipts implements Listener {
        private final Map<Long, Consumer<TaskRecord>> waiting = new HashMap<>();
        private long arrived;

        /** The next task to arrive is the one that {@code ended} waits for. */
        void expect(Consumer<TaskRecord> ended) {
            waiting.put(arrived, ended);
        }

        @Override
        public void taskArrived(double timeS, String user, double bits) {
            arrived++;
        }

        @Override
        public void taskEnded(TaskRecord task) {
            Consumer<TaskRecord> ended = waiting.remove(task.id());
            if (ended != null) {
                ended.accept(task);
            }
        }
    }
}
