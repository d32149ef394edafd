package slewsim.internal.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import slewsim.internal.mobility.Route;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.observe.ObjectiveSpec;
import slewsim.internal.sim.event.Engine;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.event.Phase;
import slewsim.internal.sim.record.CompositeListener;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.station.PolicyRunner;
import slewsim.internal.sim.station.StationSpec;
import slewsim.internal.sim.user.UserSpec;
import slewsim.internal.workload.Workload;
import slewsim.policy.Policy;

/**
 * One run, described: stations, and users who follow their routes. It can be run any number of times, on any thread.
 *
 * @param frames how many to run
 */
public record Simulation(
        List<StationSpec> stations, List<Member> users, ObjectiveSpec objective, long frames, Seeds seeds) {
    /** A user and its route. */
    public record Member(UserSpec spec, Route route) {
        private Member withFullBuffer() {
            return new Member(
                    new UserSpec(
                            spec.id(), spec.device(), spec.pinnedFading(), new Workload.FullBuffer(), spec.batteryJ()),
                    route);
        }
    }

    public Simulation {
        stations = List.copyOf(stations);
        users = List.copyOf(users);
    }

    /** The frame's length, which all stations share. */
    public long frameNanos() {
        return stations.get(0).hardware().frameNanos();
    }

    /** The same run with every station under another policy. */
    public Simulation withPolicy(String name, Supplier<Policy> policy) {
        return new Simulation(
                stations.stream()
                        .map(station -> station.withPolicy(name, policy))
                        .toList(),
                users,
                objective,
                frames,
                seeds);
    }

    /** Runs every frame on a new engine. */
    public void run(Engine engine, List<Listener> listeners) {
        new World(this, new EventQueue(engine), new CompositeListener(listeners), PolicyRunner::new).start();
        engine.run();
    }

    /** The paper's problem: the truth at time 0, as the first frame would find it, but with full buffers. */
    public FrameObservation opening(Engine engine) {
        return truthAt(List.of(0L), engine).get(0);
    }

    /** The users with full buffers, as frames that started at these times would find them. The times are in order. */
    public List<FrameObservation> truthAt(List<Long> timesNanos, Engine engine) {
        EventQueue events = new EventQueue(engine);
        List<Member> saturated = users.stream().map(Member::withFullBuffer).toList();
        World world = new World(
                new Simulation(stations, saturated, objective, frames, seeds),
                events,
                new Listener() {},
                PolicyRunner::new);
        List<FrameObservation> seen = new ArrayList<>();
        timesNanos.forEach(nanos -> events.at(nanos, Phase.FRAME_START, () -> seen.add(world.truth())));
        events.at(timesNanos.get(timesNanos.size() - 1), Phase.FRAME_START, events::close);
        engine.run();
        return seen;
    }
}
