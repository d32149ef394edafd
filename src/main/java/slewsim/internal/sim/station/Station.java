package slewsim.internal.sim.station;

import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.mobility.Track;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.event.Phase;
import slewsim.internal.sim.record.FrameStart;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.user.ActiveUser;
import slewsim.internal.sim.user.TaskTracker;
import slewsim.internal.sim.user.UserSpec;
import slewsim.internal.workload.Arrival;
import slewsim.internal.workload.Workload;
import slewsim.model.InputException;
import slewsim.policy.Plan;

/**
 * The base station in a run. At each frame's start it observes the users and has the policy plan; events then carry
 * the plan out. Whoever moves the users tells it who joins and leaves.
 */
public final class Station {
    private final StationSpec spec;
    private final EventQueue events;
    private final Listener listener;
    private final StationParts parts;
    private final Observer observer;
    private final PolicyRunner planner;
    private final TaskTracker tracker;
    private final NavigableMap<Integer, ActiveUser> present = new TreeMap<>();
    private @Nullable Frame frame;

    public Station(StationSpec spec, EventQueue events, Listener listener) {
        this.spec = spec;
        this.events = events;
        this.listener = listener;
        this.parts = new StationParts(
                spec.hardware(),
                spec.hardware().receiver(),
                events,
                new Antennas(spec.hardware(), events, listener),
                listener);
        this.observer = new Observer(spec);
        this.planner = new PolicyRunner(spec);
        this.tracker = new TaskTracker(events, listener, spec.edgeCpuHz());
    }

    /** Schedules the first frame, at time 0. */
    public void start() {
        events.at(0, Phase.FRAME_START, () -> startFrame(0));
    }

    /** Ends the run now. A frame under way is not reported, and unfinished tasks are reported as pending. */
    public void stop() {
        if (frame != null) {
            frame.settle();
            frame = null;
        }
        tracker.closeAll();
        events.close();
    }

    /** Makes a user known before it first joins. {@code rank} stands for it from then on, and orders the users. */
    public void enrol(int rank, UserSpec user) {
        if (user.workload() instanceof Workload.Listed) {
            feed(rank, user, user.workload().arrivals(spec.seeds(), user.id(), events.nowS()), () -> true);
        }
    }

    /** A user is present from now on, and takes part from the next frame's start. */
    public void join(int rank, UserSpec user, Track track) {
        Channel channel = new Channel(user, track, spec.hardware().budget(), spec.seeds(), events.nowNanos());
        ActiveUser presence = new ActiveUser(user, channel, tracker, spec.objective());
        present.put(rank, presence);
        listener.userJoined(events.nowS(), user.id());
        if (!(user.workload() instanceof Workload.Listed)) {
            feed(rank, user, user.workload().arrivals(spec.seeds(), user.id(), events.nowS()), () -> !presence.gone());
        }
    }

    /** A user is gone from now on. */
    public void leave(int rank) {
        ActiveUser user = Objects.requireNonNull(present.remove(rank));
        user.leave();
        listener.userLeft(events.nowS(), user.id());
    }

    /** A task arrives now. */
    public void submit(int rank, UserSpec user, Arrival task) {
        tracker.arrive(user.id(), task, present.get(rank));
    }

    /** The users who are present now, as a frame that starts now finds them. */
    public Observer.Views observe(long index) {
        return observer.observe(
                index,
                events.nowS(),
                List.copyOf(present.values()),
                List.of(parts.antennas().motors()));
    }

    /** Submits arrivals at their times, with one at a time on the agenda. */
    private void feed(int rank, UserSpec user, Iterator<Arrival> arrivals, BooleanSupplier wanted) {
        if (arrivals.hasNext()) {
            Arrival next = arrivals.next();
            events.at(FastMath.max(events.nowNanos(), Nanos.nearest(next.timeS())), Phase.TASK_ARRIVES, () -> {
                if (wanted.getAsBoolean()) {
                    submit(rank, user, next);
                    feed(rank, user, arrivals, wanted);
                }
            });
        }
    }

    private void startFrame(long index) {
        UserLimit.fault(present.size(), spec.hardware().array().size()).ifPresent(fault -> {
            throw new InputException(
                    "users: in frame " + index + ", " + fault + "; a trace's coverage_m or ids can thin them");
        });

        List<ActiveUser> users = List.copyOf(present.values());
        Observer.Views views = observe(index);
        Plan plan = users.isEmpty() ? Plan.builder(FrameStart.IDLE).build() : planner.plan(views.seen());
        if (!users.isEmpty()) {
            parts.antennas().replace(plan.commands());
        }
        Frame started = new Frame(parts, views.truth(), users, plan);
        frame = started;
        started.schedule();
        events.at(started.endNanos(), Phase.FRAME_END, () -> endFrame(started, index));
        List<String> ids = users.stream().map(ActiveUser::id).toList();
        listener.frameStarted(
                new FrameStart(index, events.nowS(), ids, plan, views.truth().motors()));
    }

    private void endFrame(Frame ended, long index) {
        frame = null;
        listener.frameEnded(ended.close(spec.motorPower()));
        if (index + 1 < spec.frames()) {
            events.at(events.nowNanos(), Phase.FRAME_START, () -> startFrame(index + 1));
        } else {
            stop();
        }
    }
}
