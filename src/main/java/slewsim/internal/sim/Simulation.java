package slewsim.internal.sim;

import java.util.ArrayList;
import java.util.List;
import slewsim.internal.mobility.Route;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.sim.event.Engine;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.event.Phase;
import slewsim.internal.sim.record.CompositeListener;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.station.Station;
import slewsim.internal.sim.station.StationSpec;
import slewsim.internal.sim.user.UserSpec;
import slewsim.internal.workload.Workload;

/** One run: a station, and users who follow their routes. It can be run any number of times, on any thread. */
public record Simulation(StationSpec station, List<Member> users) {
    /** A user and its route. */
    public record Member(UserSpec spec, Route route) {
        private Member withFullBuffer() {
            return new Member(
                    new UserSpec(spec.id(), spec.device(), spec.pinnedFading(), new Workload.FullBuffer()), route);
        }
    }

    public Simulation {
        users = List.copyOf(users);
    }

    /** Runs every frame on a new engine. */
    public void run(Engine engine, List<Listener> listeners) {
        assemble(new EventQueue(engine), new CompositeListener(listeners)).start();
        engine.run();
    }

    /** The paper's problem: the truth at time 0, as the first frame would find it, but with full buffers. */
    public FrameObservation opening(Engine engine) {
        EventQueue events = new EventQueue(engine);
        List<Member> saturated = users.stream().map(Member::withFullBuffer).toList();
        Station built = new Simulation(station, saturated).assemble(events, new Listener() {});
        List<FrameObservation> seen = new ArrayList<>();
        events.at(0, Phase.FRAME_START, () -> {
            seen.add(built.observe(0).truth());
            events.close();
        });
        engine.run();
        return seen.get(0);
    }

    Station assemble(EventQueue events, Listener listener) {
        Station built = new Station(station, events, listener);
        for (int rank = 0; rank < users.size(); rank++) {
            Member member = users.get(rank);
            built.enrol(rank, member.spec());
            new RouteFollower(
                            rank,
                            member.spec(),
                            member.route(),
                            built,
                            events,
                            station.hardware().frameNanos())
                    .start();
        }
        return built;
    }
}
