package slewsim.internal.sim;

import java.util.Comparator;
import java.util.stream.IntStream;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.event.EventQueue.Phase;

/** Brings in a simulation's users when their routes start. Until then, each takes only a few bytes. */
final class Arrivals {
    private final Simulation simulation;
    private final World world;
    private final EventQueue events;

    /** The ranks of the users who come before the run's end, the earliest first. */
    private final int[] ranks;

    /** When each user comes, by rank. */
    private final long[] startsNanos;

    private int next;

    Arrivals(Simulation simulation, World world, EventQueue events) {
        this.simulation = simulation;
        this.world = world;
        this.events = events;
        long endNanos = simulation.frames() * simulation.frameNanos();
        startsNanos = simulation.users().stream()
                .mapToLong(user -> Math.max(0, Nanos.nearest(user.route().startS())))
                .toArray();
        ranks = IntStream.range(0, startsNanos.length)
                .filter(rank -> startsNanos[rank] < endNanos)
                .boxed()
                .sorted(Comparator.comparingLong(rank -> startsNanos[rank]))
                .mapToInt(rank -> rank)
                .toArray();
    }

    /** Schedules the next arrival, which does the same in its turn. */
    void scheduleNext() {
        if (next < ranks.length) {
            int rank = ranks[next++];
            events.at(startsNanos[rank], Phase.USER_FIRST_JOINS, () -> {
                Simulation.Member member = simulation.users().get(rank);
                new RouteFollower(rank, member.spec(), member.route(), world, events, simulation).start();
                scheduleNext();
            });
        }
    }
}
