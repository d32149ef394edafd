package slewsim.internal.sim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import slewsim.internal.mobility.Track;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.event.EventQueue.Phase;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.station.Decision.PlanSource;
import slewsim.internal.sim.station.Station;
import slewsim.internal.sim.station.StationSpec;
import slewsim.internal.sim.user.ActiveUser;
import slewsim.internal.sim.user.ActiveUser.Battery;
import slewsim.internal.sim.user.TaskTracker;
import slewsim.internal.sim.user.UserSpec;
import slewsim.internal.workload.Workload;
import slewsim.internal.workload.Workload.Arrival;

/**
 * A run in progress. It owns the event queue, the users with their tasks, and the stations, and it keeps the frame
 * clock that the stations share. Whoever moves the users tells it who joins and leaves.
 */
public final class World {
    private final Simulation simulation;
    private final EventQueue events;
    private final Listener listener;
    private final TaskTracker tasks;
    private final Network network;

    /** By rank: a number that stands for a user throughout the run, and orders the users. */
    private final NavigableMap<Integer, ActiveUser> present = new TreeMap<>();

    private final Map<Integer, Battery> batteries = new HashMap<>();

    /** Users who have left for good in the frame under way, which still has to report them. */
    private final List<String> retiring = new ArrayList<>();

    private boolean inFrame;
    private int undecided;

    /** Creates it with the simulation's users on their way. {@code plans} gives each station its source of plans. */
    public World(Simulation simulation, EventQueue events, Listener listener, Function<StationSpec, PlanSource> plans) {
        this.simulation = simulation;
        this.events = events;
        this.listener = listener;
        this.tasks = new TaskTracker(events, listener);
        this.network = new Network(simulation, events, listener, plans);
        for (int rank = 0; rank < simulation.users().size(); rank++) {
            enrol(rank, simulation.users().get(rank).spec());
        }
        new Arrivals(simulation, this, events).scheduleNext();
    }

    /** Schedules the first frame, at time 0. */
    public void start() {
        events.at(0, Phase.FRAME_START, () -> runFrom(0));
    }

    /** Ends the run at a time. Frames that are over by then are reported, and unfinished tasks are reported as pending. */
    public void stopAt(long nanos) {
        events.catchUp(nanos - 1);
        long stopNanos = Math.max(nanos, events.nowNanos());
        events.at(stopNanos, Phase.USER_JOINS, this::stop);
        events.catchUp(stopNanos);
    }

    private void stop() {
        network.stop();
        tasks.closeAll();
        events.close();
    }

    /** Makes a user known before it first joins. */
    public void enrol(int rank, UserSpec user) {
        if (user.workload() instanceof Workload.Listed) {
            feed(rank, user, arrivals(user), () -> true);
        }
    }

    /** A user is present from now on, and takes part from the next frame's start. */
    public void join(int rank, UserSpec user, Track track) {
        Battery battery = batteries.computeIfAbsent(rank, first -> new Battery(user.batteryJ()));
        ActiveUser joined = new ActiveUser(user, track, events.nowNanos(), battery, tasks, simulation.objective());
        present.put(rank, joined);
        listener.userJoined(events.nowS(), user.id());
        if (!(user.workload() instanceof Workload.Listed)) {
            feed(rank, user, arrivals(user), () -> !joined.gone());
        }
    }

    /** A user is gone from now on. */
    public void leave(int rank) {
        ActiveUser user = Objects.requireNonNull(present.remove(rank));
        user.leave();
        network.forget(user);
        listener.userLeft(events.nowS(), user.id());
    }

    /** An absent user will never come back. */
    void retire(int rank, String user) {
        batteries.remove(rank);
        network.retire(user);
        if (inFrame) {
            retiring.add(user);
        } else {
            listener.userRetired(user);
        }
    }

    /** A task arrives now. */
    public void submit(int rank, UserSpec user, Arrival task) {
        tasks.arrive(user.id(), task, present.get(rank));
    }

    /** Shows each station's users as they truly are, in a first frame that starts now. */
    void truth(Consumer<List<FrameObservation>> seen) {
        seen.accept(network.observe(present.values(), Station::truth));
    }

    /** Runs one frame from now, and then shows what each station would see in the next. */
    void rehearse(Consumer<List<FrameObservation>> seen) {
        runFrame(0, () -> seen.accept(network.observe(present.values(), Station::seen)));
    }

    private void runFrom(long index) {
        runFrame(index, () -> {
            if (index + 1 < simulation.frames()) {
                events.at(events.nowNanos(), Phase.FRAME_START, () -> runFrom(index + 1));
            } else {
                stop();
            }
        });
    }

    /** The event queue stands still until every station has its plan. */
    private void runFrame(long index, Runnable afterwards) {
        double startS = events.nowS();
        events.at(events.nowNanos() + simulation.frameNanos(), Phase.FRAME_END, () -> {
            listener.frameEnded(network.endFrame(index, startS, Nanos.toSeconds(simulation.frameNanos())));
            inFrame = false;
            retiring.forEach(listener::userRetired);
            retiring.clear();
            afterwards.run();
        });
        inFrame = true;
        events.pause();
        undecided = simulation.stations().size();
        network.startFrame(index, present.values(), this::decided);
    }

    private void decided() {
        if (--undecided == 0) {
            events.resume();
        }
    }

    private Iterator<Arrival> arrivals(UserSpec user) {
        return user.workload().arrivals(simulation.seeds(), user.id(), events.nowS());
    }

    /** Submits arrivals at their times, with one at a time in the event queue. */
    private void feed(int rank, UserSpec user, Iterator<Arrival> arrivals, BooleanSupplier wanted) {
        if (arrivals.hasNext()) {
            Arrival next = arrivals.next();
            events.at(Math.max(events.nowNanos(), Nanos.nearest(next.timeS())), Phase.TASK_ARRIVES, () -> {
                if (wanted.getAsBoolean()) {
                    submit(rank, user, next);
                    feed(rank, user, arrivals, wanted);
                }
            });
        }
    }
}
