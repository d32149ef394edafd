package slewsim.internal.sim;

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
import slewsim.internal.workload.Arrival;
import slewsim.internal.workload.Workload;
import slewsim.model.InputException;
import slewsim.policy.Plan;

/**
 * The base station in a run. At each frame's start it observes the users and has the policy plan; events then carry
 * the plan out. Whoever moves the users tells it who joins and leaves.
 */
final class Station {
    private final StationSpec spec;
    private final Agenda agenda;
    private final Listener listener;
    private final Stage stage;
    private final Observer observer;
    private final Planner planner;
    private final Ledger ledger;
    private final NavigableMap<Integer, Presence> present = new TreeMap<>();
    private @Nullable Frame frame;

    Station(StationSpec spec, Agenda agenda, Listener listener) {
        this.spec = spec;
        this.agenda = agenda;
        this.listener = listener;
        this.stage = new Stage(
                spec.rig(), spec.rig().receiver(), agenda, new Antennas(spec.rig(), agenda, listener), listener);
        this.observer = new Observer(spec);
        this.planner = new Planner(spec);
        this.ledger = new Ledger(agenda, listener, spec.edgeCpuHz());
    }

    /** Schedules the first frame, at time 0. */
    void start() {
        agenda.at(0, Phase.FRAME_START, () -> startFrame(0));
    }

    /** Ends the run now. A frame under way is not reported, and unfinished tasks are reported as pending. */
    void stop() {
        if (frame != null) {
            frame.settle();
            frame = null;
        }
        ledger.closeAll();
        agenda.close();
    }

    /** Makes a user known before it first joins. {@code rank} stands for it from then on, and orders the users. */
    void enrol(int rank, UserSpec user) {
        if (user.workload() instanceof Workload.Listed) {
            feed(rank, user, user.workload().arrivals(spec.seeds(), user.id(), agenda.nowS()), () -> true);
        }
    }

    /** A user is present from now on, and takes part from the next frame's start. */
    void join(int rank, UserSpec user, Track track) {
        Channel channel = new Channel(user, track, spec.rig().budget(), spec.seeds(), agenda.nowNanos());
        Presence presence = new Presence(user, channel, ledger, spec.objective());
        present.put(rank, presence);
        listener.userJoined(agenda.nowS(), user.id());
        if (!(user.workload() instanceof Workload.Listed)) {
            feed(rank, user, user.workload().arrivals(spec.seeds(), user.id(), agenda.nowS()), () -> !presence.gone());
        }
    }

    /** A user is gone from now on. */
    void leave(int rank) {
        Presence user = Objects.requireNonNull(present.remove(rank));
        user.leave();
        listener.userLeft(agenda.nowS(), user.id());
    }

    /** A task arrives now. */
    void submit(int rank, UserSpec user, Arrival task) {
        ledger.arrive(user.id(), task, present.get(rank));
    }

    /** The users who are present now, as a frame that starts now finds them. */
    Observer.Views observe(long index) {
        return observer.observe(
                index,
                agenda.nowS(),
                List.copyOf(present.values()),
                List.of(stage.antennas().motors()));
    }

    /** Submits arrivals at their times, with one at a time on the agenda. */
    private void feed(int rank, UserSpec user, Iterator<Arrival> arrivals, BooleanSupplier wanted) {
        if (arrivals.hasNext()) {
            Arrival next = arrivals.next();
            agenda.at(FastMath.max(agenda.nowNanos(), Nanos.nearest(next.timeS())), Phase.TASK_ARRIVES, () -> {
                if (wanted.getAsBoolean()) {
                    submit(rank, user, next);
                    feed(rank, user, arrivals, wanted);
                }
            });
        }
    }

    private void startFrame(long index) {
        Capacity.fault(present.size(), spec.rig().array().size()).ifPresent(fault -> {
            throw new InputException(
                    "users: in frame " + index + ", " + fault + "; a trace's coverage_m or ids can thin them");
        });

        List<Presence> users = List.copyOf(present.values());
        Observer.Views views = observe(index);
        Plan plan = users.isEmpty() ? Plan.builder(FrameStart.IDLE).build() : planner.plan(views.seen());
        if (!users.isEmpty()) {
            stage.antennas().replace(plan.commands());
        }
        Frame started = new Frame(stage, views.truth(), users, plan);
        frame = started;
        started.schedule();
        agenda.at(started.endNanos(), Phase.FRAME_END, () -> endFrame(started, index));
        List<String> ids = users.stream().map(Presence::id).toList();
        listener.frameStarted(
                new FrameStart(index, agenda.nowS(), ids, plan, views.truth().motors()));
    }

    private void endFrame(Frame ended, long index) {
        frame = null;
        listener.frameEnded(ended.close(spec.motorPower()));
        if (index + 1 < spec.frames()) {
            agenda.at(agenda.nowNanos(), Phase.FRAME_START, () -> startFrame(index + 1));
        } else {
            stop();
        }
    }
}
