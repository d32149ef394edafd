package slewsim.internal.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import slewsim.internal.limit.ComputedList;
import slewsim.internal.mobility.Route;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.observe.ObjectiveSpec;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.event.EventQueue.Engine;
import slewsim.internal.sim.event.EventQueue.Phase;
import slewsim.internal.sim.network.NetworkSpec;
import slewsim.internal.sim.record.CompositeListener;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.station.PolicyRunner;
import slewsim.internal.sim.station.StationSpec;
import slewsim.internal.sim.user.UserSpec;
import slewsim.internal.workload.Workload;

/**
 * One run, described: stations, and users who follow their routes. It can be run any number of times, on any thread.
 *
 * @param frames how many to run
 */
public record Simulation(
        List<StationSpec> stations,
        NetworkSpec network,
        List<Member> users,
        ObjectiveSpec objective,
        long frames,
        Seeds seeds) {
    /** A user and its route. */
    public record Member(UserSpec spec, Route route) {
        private Member withFullBuffer() {
            return new Member(
                    new UserSpec(
                            spec.id(),
                            spec.terminal(),
                            spec.pinnedFading(),
                            new Workload.FullBuffer(),
                            spec.batteryJ(),
                            spec.station()),
                    route);
        }
    }

    /** The frame's length, which all stations share. */
    public long frameNanos() {
        return stations.get(0).hardware().frameNanos();
    }

    /** Runs every frame on a new engine. */
    public void run(Engine engine, List<Listener> listeners) {
        new World(this, new EventQueue(engine), new CompositeListener(listeners), PolicyRunner::new).start();
        engine.run();
    }

    /** The paper's problem at the first station: the truth at time 0, as the first frame would find it, but with full buffers. */
    public FrameObservation opening() {
        return sample(List.of(0L), World::truth).get(0).get(0);
    }

    /**
     * For each of some frames' starts, in order, each station's users with full buffers and as they truly are. Several
     * stations first run that frame with their antennas along the normal, and so have measured its interference.
     */
    public List<List<FrameObservation>> samplesAt(List<Long> timesNanos) {
        return stations.size() == 1
                ? sample(timesNanos, World::truth)
                : sample(timesNanos.stream().distinct().toList(), World::rehearse);
    }

    private List<List<FrameObservation>> sample(
            List<Long> timesNanos, BiConsumer<World, Consumer<List<FrameObservation>>> look) {
        EventQueue events = new EventQueue(EventQueue.Scheduler.NONE);
        Simulation saturated = new Simulation(
                stations.size() == 1
                        ? stations
                        : stations.stream().map(StationSpec::surveying).toList(),
                network.withoutMemory(),
                ComputedList.mapped(users, Member::withFullBuffer),
                objective,
                frames,
                seeds);
        World world = new World(saturated, events, Listener.NOBODY, PolicyRunner::new);
        List<List<FrameObservation>> samples = new ArrayList<>();
        Consumer<List<FrameObservation>> keep = seen -> {
            samples.add(seen);
            if (samples.size() == timesNanos.size()) {
                events.close();
            }
        };
        timesNanos.forEach(nanos -> events.at(nanos, Phase.FRAME_START, () -> look.accept(world, keep)));
        events.catchUp(Long.MAX_VALUE);
        return samples;
    }
}
