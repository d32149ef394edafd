package slewsim.internal.sim;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import slewsim.internal.limit.Heap;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.sim.channel.Site;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.network.Association;
import slewsim.internal.sim.network.Medium;
import slewsim.internal.sim.network.NetworkSpec.AssociationSpec;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.record.StationFrame;
import slewsim.internal.sim.record.UserRecord;
import slewsim.internal.sim.station.Decision.PlanSource;
import slewsim.internal.sim.station.Station;
import slewsim.internal.sim.station.StationSpec;
import slewsim.internal.sim.station.UserLimit;
import slewsim.internal.sim.user.ActiveUser;
import slewsim.model.InputException;

/** A run's stations, with the sites and bands that they share and the users that each serves. */
final class Network {
    private final List<Station> stations = new ArrayList<>();
    private final Map<String, Medium> bands = new HashMap<>();
    private final Association association;
    private final EventQueue events;
    private final Heap heap = Heap.available();

    /** Those who take part in the frame under way, in the world's order. */
    private List<ActiveUser> taking = List.of();

    Network(Simulation simulation, EventQueue events, Listener listener, Function<StationSpec, PlanSource> plans) {
        this.events = events;

        boolean learnsGain = simulation.stations().size() > 1
                && simulation.network().association().measure() == AssociationSpec.Measure.EXPECTED;
        Map<String, Site> sites = new HashMap<>();
        for (StationSpec spec : simulation.stations()) {
            ReceiveArray receiveArray = spec.hardware().receiveArray();
            Site site = sites.computeIfAbsent(
                    spec.site(),
                    id -> new Site(id, receiveArray.array().pose(), receiveArray.propagation(), simulation.seeds()));
            Medium medium = bands.computeIfAbsent(spec.band(), band -> new Medium());
            Station.Shared shared = new Station.Shared(
                    site, medium, simulation.network(), simulation.objective(), simulation.seeds(), learnsGain);
            stations.add(new Station(spec, shared, plans.apply(spec), events, listener));
        }
        this.association = new Association(stations, simulation.network().association(), listener);
    }

    /** Starts a frame now, at every station. {@code planned} runs once for each, when it has its plan. */
    void startFrame(long index, Collection<ActiveUser> present, Runnable planned) {
        if (index == 0) {
            stations.forEach(Station::takePointing);
        }
        List<Association.Users> users = associate(index, present);
        bands.values().forEach(Medium::clear);
        for (int s = 0; s < stations.size(); s++) {
            stations.get(s).startFrame(index, users.get(s), planned);
        }
    }

    /** Ends the frame under way. */
    FrameRecord endFrame(long index, double startS, double lengthS) {
        if (stations.size() == 1) {
            StationFrame only = stations.get(0).endFrame().served();
            return new FrameRecord(index, startS, lengthS, List.of(only), only.users());
        }
        List<StationFrame> frames = new ArrayList<>();
        Map<String, UserRecord> byId = new HashMap<>();
        for (Station station : stations) {
            Station.Ended ended = station.endFrame();
            frames.add(ended.served());
            ended.served().users().forEach(user -> byId.put(user.id(), user));
            ended.interrupted().forEach(user -> byId.put(user.id(), user));
        }
        List<UserRecord> users = taking.stream()
                .map(user -> Objects.requireNonNull(byId.get(user.id())))
                .toList();
        return new FrameRecord(index, startS, lengthS, List.copyOf(frames), users);
    }

    /** What each station would make of its users, if a frame started now. */
    List<FrameObservation> observe(
            Collection<ActiveUser> present, BiFunction<Station, List<ActiveUser>, FrameObservation> view) {
        List<Association.Users> users = associate(0, present);
        return IntStream.range(0, stations.size())
                .mapToObj(s -> view.apply(stations.get(s), users.get(s).served()))
                .toList();
    }

    /** A user has left the world. */
    void forget(ActiveUser user) {
        association.forget(user);
        stations.forEach(station -> station.forget(user));
    }

    /** A user who has left will not come back. */
    void retire(String user) {
        stations.forEach(station -> station.retire(user));
    }

    void stop() {
        stations.forEach(Station::stop);
    }

    private List<Association.Users> associate(long index, Collection<ActiveUser> present) {
        taking = List.copyOf(present);
        taking.forEach(ActiveUser::enterFrame);
        List<Association.Users> users = association.decide(index, events.nowNanos(), taking);
        double bytes = 0;
        for (int s = 0; s < stations.size(); s++) {
            bytes += UserLimit.frameBytes(
                    users.get(s).served().size(),
                    stations.get(s).receiveArray().array().size());
        }
        heap.shortfall(bytes).ifPresent(shortfall -> {
            throw new InputException(
                    "users: in frame " + index + ", " + taking.size() + " users at once need " + shortfall);
        });
        return users;
    }
}
