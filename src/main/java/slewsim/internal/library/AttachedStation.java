package slewsim.internal.library;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.BaseStation;
import slewsim.HostClock;
import slewsim.RunResult;
import slewsim.TaskResult;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Track;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.radio.Radio;
import slewsim.internal.radio.fading.Fading.FadingModel;
import slewsim.internal.results.metrics.RunStatistics;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.Simulation;
import slewsim.internal.sim.World;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.event.EventQueue.Phase;
import slewsim.internal.sim.record.CompositeListener;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.sim.station.PolicyRunner;
import slewsim.internal.sim.user.UserSpec;
import slewsim.internal.workload.Workload.Arrival;
import slewsim.model.Device;

/**
 * A world on a host's clock. The model's time counts from the attachment.
 *
 * <p>Each call first runs the model's events that are due before it, so a host whose clock is coarser than a nanosecond
 * loses nothing. Listeners may bring users meanwhile, or take them away, so a call looks its user up only after that.
 */
public final class AttachedStation implements BaseStation {
    /** Fading has lost half of its correlation after this share of a wavelength. */
    private static final double COHERENT = 0.25;

    /**
     * A user that the world knows.
     *
     * @param track of a user that the host has brought. It is kept while the user is away: fading follows the distance
     *     travelled, so a new track would meet the same fading again.
     */
    private record Known(int rank, UserSpec spec, @Nullable Track track) {}

    private final Scenario scenario;
    private final Simulation simulation;
    private final HostClock host;
    private final long originNanos;
    private final long lengthNanos;
    private final RunStatistics statistics;
    private final Receipts receipts = new Receipts();
    private final EventQueue events = new EventQueue(this::schedule);
    private final World world;
    private final Map<String, Known> byId = new HashMap<>();

    /** Where those of the host's users are who are present. */
    private final Map<String, Vector3D> guestsM = new HashMap<>();

    private long latestNanos;
    private double longestJumpM;
    private boolean finished;

    public AttachedStation(Scenario scenario, HostClock host, Listener listener) {
        this.scenario = scenario;
        this.host = host;
        simulation = scenario.simulation();
        originNanos = host.nowNanos();
        lengthNanos = simulation.frames() * simulation.frameNanos();
        statistics = new RunStatistics(scenario);
        world = new World(
                simulation, events, new CompositeListener(List.of(statistics, listener, receipts)), PolicyRunner::new);
        world.start();
    }

    @Override
    public void join(String user, Vector3D positionM) {
        join(user, positionM, scenario.population().device());
    }

    @Override
    public void join(String user, Vector3D positionM, Device device) {
        if (user.isBlank()) {
            throw new IllegalArgumentException("a user needs a name");
        }
        UserSpec spec = scenario.population().guest(user, Objects.requireNonNull(device, "device"));
        Leg leg = standing(positionM);
        Known before = users().get(user);
        Track track = before == null ? new Track(leg) : before.track();
        if (track == null || guestsM.putIfAbsent(user, positionM) != null) {
            throw new IllegalArgumentException("the station already has a user called " + user);
        }
        if (before != null) {
            track.append(leg);
        }
        int rank = before == null ? users().size() : before.rank();
        users().put(user, new Known(rank, spec, track));
        now(() -> {
            if (before == null) {
                world.enrol(rank, spec);
            }
            world.join(rank, spec, track);
        });
    }

    @Override
    public void move(String user, Vector3D positionM) {
        Leg leg = standing(positionM);
        Objects.requireNonNull(guest(user).track()).append(leg);
        longestJumpM = Math.max(longestJumpM, positionM.distance(guestsM.put(user, positionM)));
    }

    @Override
    public void leave(String user) {
        reachNow(lengthNanos);
        int rank = guest(user).rank();
        guestsM.remove(user);
        now(() -> world.leave(rank));
    }

    @Override
    public void submit(String user, double bits, double deadlineS) {
        submit(user, bits, deadlineS, task -> {});
    }

    @Override
    public void submit(String user, double bits, double deadlineS, Consumer<TaskResult> ended) {
        Objects.requireNonNull(ended);
        reachNow(lengthNanos - 1); // A task at the instant of the end would never be counted.
        Known known = users().get(user);
        if (known == null || !known.spec().workload().hasTasks()) {
            throw new IllegalArgumentException(
                    known == null
                            ? "the station has no user called " + user
                            : user + " has a full buffer; to submit tasks, set workload.model to host");
        }
        Arrival task = new Arrival(Nanos.toSeconds(nowNanos()), bits, deadlineS);
        now(() -> {
            receipts.expect(ended);
            world.submit(known.rank(), known.spec(), task);
        });
    }

    @Override
    public boolean isRunning() {
        return !finished && nowNanos() < lengthNanos;
    }

    @Override
    public RunResult finish() {
        events.requireIdle("finish()");
        finished = true;
        world.stopAt(Math.max(latestNanos, nowNanos()));
        Summary summary = statistics.summary();
        boolean hasGuests = byId.size() > simulation.users().size();
        if (hasGuests && scenario.isTrained()) {
            summary = summary.withWarning(
                    "the site survey of best_fixed and lookahead shows the scenario's own users, not the host's; without any, its pointing is along the normal. Take it in a scenario with users like the host's, and give that pointing to fixed as its boresights");
        }
        if (hasGuests && scenario.knowledge().futureS() > 0) {
            summary = summary.withWarning(
                    "knowledge.future_s holds only for the scenario's own users; the host's were predicted from their past");
        }
        Radio radio = scenario.hardware().radio();
        double allowedM = COHERENT * radio.wavelengthM();
        if (radio.fading() == FadingModel.DOPPLER && longestJumpM > allowedM) {
            summary = summary.withWarning("the host moved a user by " + Decimal.rounded(longestJumpM, 3)
                    + " m at once, and fading stands still between moves, so channels age too little; under doppler, move"
                    + " users every " + Decimal.rounded(allowedM, 3) + " m, or give them waypoints");
        }
        return summary;
    }

    /** A wake-up is scheduled once more when it comes, so that all that the host has for that instant goes first. */
    private void schedule(long nanos, Runnable wakeUp) {
        // An event beyond the end, such as a far deadline, would keep the host's event list alive for nothing.
        if (nanos <= lengthNanos) {
            long hostNanos = Math.addExact(originNanos, nanos);
            host.schedule(
                    Math.max(hostNanos, host.nowNanos()),
                    () -> host.schedule(Math.max(hostNanos, host.nowNanos()), wakeUp));
        }
    }

    private long nowNanos() {
        return host.nowNanos() - originNanos;
    }

    /**
     * Runs what is due before a host's call. It refuses one after {@code lastNanos}, from a host that outlasts its station
     * and would lose its tasks unnoticed. A listener may answer the last news.
     */
    private void reachNow(long lastNanos) {
        long nanos = nowNanos();
        if (finished && !events.isRunning()) {
            throw new IllegalStateException("the station has been finished");
        }
        if (nanos > lastNanos && !events.isRunning()) {
            events.catchUp(lengthNanos);
            throw new IllegalStateException("the station's last frame ended at "
                    + Decimal.exact(Nanos.toSeconds(lengthNanos)) + " s; raise duration_s, or ask isRunning() first");
        }
        events.catchUp(nanos - 1);
        // Rounding may put the host's time before the latest one so far.
        latestNanos = Math.max(latestNanos, Math.max(nanos, events.nowNanos()));
    }

    /** All of the host's calls share one phase, so that those of one instant keep their order. */
    private void now(Runnable action) {
        events.at(latestNanos, Phase.USER_JOINS, action);
    }

    private Leg standing(Vector3D positionM) {
        reachNow(lengthNanos);
        if (positionM.isNaN() || positionM.isInfinite()) {
            throw new IllegalArgumentException("a position must be finite, found " + positionM);
        }
        return Leg.standing(Nanos.toSeconds(latestNanos), positionM);
    }

    /** A trace may have millions of users, so they are listed only once the host names a user. */
    private Map<String, Known> users() {
        if (byId.isEmpty()) {
            simulation
                    .users()
                    .forEach(member -> byId.put(member.spec().id(), new Known(byId.size(), member.spec(), null)));
        }
        return byId;
    }

    private Known guest(String user) {
        Known known = users().get(user);
        if (known == null || !guestsM.containsKey(user)) {
            throw new IllegalArgumentException(
                    known != null && known.track() == null
                            ? user + " is moved by the scenario, not by the host"
                            : "no user called " + user + " has joined");
        }
        return known;
    }

    /** Tells each submitted task's outcome to whoever submitted it. Tasks are numbered as they arrive. */
    private static final class Receipts implements Listener {
        private final Map<Long, Consumer<TaskResult>> waiting = new HashMap<>();
        private long arrived;

        /** The next task to arrive is the one that {@code ended} waits for. */
        void expect(Consumer<TaskResult> ended) {
            waiting.put(arrived, ended);
        }

        @Override
        public void taskArrived(double timeS, String user, double bits) {
            arrived++;
        }

        @Override
        public void taskEnded(TaskRecord task) {
            Consumer<TaskResult> ended = waiting.remove(task.id());
            if (ended != null) {
                ended.accept(task);
            }
        }
    }
}
