package slewsim.internal.sim;

import java.util.ArrayList;
import java.util.List;
import slewsim.internal.mobility.Route;
import slewsim.internal.observe.Seen;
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
        assemble(new Agenda(engine), new Broadcast(listeners)).start();
        engine.run();
    }

    /** The paper's problem: the truth at time 0, as the first frame would find it, but with full buffers. */
    public Seen opening(Engine engine) {
        Agenda agenda = new Agenda(engine);
        List<Member> saturated = users.stream().map(Member::withFullBuffer).toList();
        Station built = new Simulation(station, saturated).assemble(agenda, new Listener() {});
        List<Seen> seen = new ArrayList<>();
        agenda.at(0, Phase.FRAME_START, () -> {
            seen.add(built.observe(0).truth());
            agenda.close();
        });
        engine.run();
        return seen.get(0);
    }

    Station assemble(Agenda agenda, Listener listener) {
        Station built = new Station(station, agenda, listener);
        for (int rank = 0; rank < users.size(); rank++) {
            Member member = users.get(rank);
            built.enrol(rank, member.spec());
            new Traveller(
                            rank,
                            member.spec(),
                            member.route(),
                            built,
                            agenda,
                            station.rig().frameNanos())
                    .start();
        }
        return built;
    }
}
