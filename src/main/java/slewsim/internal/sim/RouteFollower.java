package slewsim.internal.sim;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Route;
import slewsim.internal.mobility.Track;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.event.EventQueue.Phase;
import slewsim.internal.sim.user.UserSpec;

/**
 * Takes one user along its route. It tells the world when the user joins and leaves, and hands over the legs one
 * frame at a time, so an endless route takes constant memory.
 */
final class RouteFollower {
    private final int rank;
    private final UserSpec user;
    private final Iterator<Leg> legs;
    private final World world;
    private final EventQueue events;
    private final long frameNanos;
    private final long foresightNanos;
    private @Nullable Leg upcoming;
    private @Nullable Track track;

    RouteFollower(int rank, UserSpec user, Route route, World world, EventQueue events, Simulation simulation) {
        this.rank = rank;
        this.user = user;
        this.legs = route.iterator();
        this.world = world;
        this.events = events;
        this.frameNanos = simulation.frameNanos();
        this.foresightNanos =
                Nanos.nearest(simulation.stations().get(0).knowledge().futureS());
    }

    /** Starts now, which is when the route does. */
    void start() {
        pull();
        Leg first = nextLasting();
        if (first != null && start(first) <= events.nowNanos()) {
            arrive(first);
        } else {
            awaitArrival();
        }
    }

    /** Schedules the next arrival, if there is one. */
    private void awaitArrival() {
        Leg first = nextLasting();
        if (first == null) {
            world.retire(rank, user.id());
        } else {
            events.at(Math.max(events.nowNanos(), start(first)), Phase.USER_JOINS, () -> arrive(first));
        }
    }

    /** Legs that are over by now, or last under a nanosecond, bring nobody. */
    private @Nullable Leg nextLasting() {
        while (upcoming != null && end(upcoming) <= Math.max(events.nowNanos(), start(upcoming))) {
            pull();
        }
        return upcoming;
    }

    private void arrive(Leg first) {
        world.join(rank, user, take(first));
        advance(end(first));
    }

    /** Hands over the legs that the next frame may know of, then schedules the departure or the next hand-over. */
    private void advance(long coveredNanos) {
        long horizon = (events.nowNanos() / frameNanos + 1) * frameNanos + foresightNanos;
        long covered = coveredNanos;
        while (upcoming != null && start(upcoming) <= covered && covered <= horizon) {
            covered = end(upcoming);
            take(upcoming);
        }
        long untilNanos = covered;
        if (covered <= horizon) {
            events.at(covered, Phase.USER_LEAVES, () -> {
                world.leave(rank);
                awaitArrival();
            });
        } else if (covered < Long.MAX_VALUE) {
            events.at(
                    (covered - 1 - foresightNanos) / frameNanos * frameNanos,
                    Phase.USER_JOINS,
                    () -> advance(untilNanos));
        }
    }

    private Track take(Leg leg) {
        if (track == null) {
            track = new Track(leg, Nanos.toSeconds(foresightNanos));
        } else {
            track.append(leg);
        }
        pull();
        return track;
    }

    private void pull() {
        Cancellation.check();
        upcoming = legs.hasNext() ? legs.next() : null;
    }

    private static long start(Leg leg) {
        return Nanos.nearest(leg.startS());
    }

    private static long end(Leg leg) {
        return Nanos.nearest(leg.endS());
    }
}
