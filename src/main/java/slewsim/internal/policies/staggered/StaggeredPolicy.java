package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.policies.planning.Outlook;
import slewsim.internal.policies.planning.Planner;
import slewsim.internal.policies.planning.Rota;
import slewsim.internal.policies.planning.Tours;
import slewsim.internal.policies.planning.Worth;
import slewsim.policy.Command;
import slewsim.policy.Observation;
import slewsim.policy.Plan;

/**
 * Gives each antenna its own timetable. The antennas' gains add and the rate is their logarithm, so one antenna can
 * leave early for a coming user at little cost.
 *
 * <p>The result runs only if it predicts more than the static and the guarded plan, over this frame and the next.
 */
public final class StaggeredPolicy implements Planner {
    /** A minimum that is still missed in the next frame is likely to stay so, and counts this many times. */
    private static final int RECURRENCE = 4;

    /** A plan, and what it is expected to bring over the horizon. */
    private record Offer(Plan plan, Worth worth) {
        Offer(Plan plan, Worth now, Worth later) {
            this(
                    plan,
                    new Worth(now.misses() + RECURRENCE * later.misses(), now.weightedBits() + later.weightedBits()));
        }

        Offer or(Offer other) {
            return other.worth.beats(worth) ? other : this;
        }
    }

    private final Planner holder;
    private final Itinerary itinerary = new Itinerary();

    /** {@code holder} makes the static plan, whose first commands are one for each antenna, in their order. */
    public StaggeredPolicy(Planner holder) {
        this.holder = holder;
    }

    @Override
    public Plan plan(Outlook outlook) {
        Plan holding = holder.plan(outlook);
        Rota tour = Tours.best(outlook);
        List<Vector3D> home = holding.commands().stream()
                .limit(outlook.seen().antennas().size())
                .map(Command::target)
                .toList();
        Horizon horizon = itinerary.next(outlook, home);
        Draft atHome = Draft.atHome(horizon);

        Offer best = new Offer(holding, outlook.worthOf(holding), atHome.later());
        List<Draft> seeds = new ArrayList<>(List.of(atHome, Draft.aimed(horizon, horizon.order())));
        if (!tour.stints().isEmpty()) {
            Plan guarded = Tours.plan(tour);
            best = best.or(new Offer(guarded, outlook.worthOf(guarded), wayBack(horizon, tour.served())));
            if (tour.served().size() < seeds.get(1).rota().served().size()) {
                seeds.add(Draft.aimed(horizon, tour.served()));
            }
        }
        Draft draft = Refinement.best(seeds);
        Plan staggered = Promises.keep(outlook, draft);
        Worth now = outlook.worthOf(staggered);
        // The next frame's promises have not been seen to yet, so it is taken to keep as many as this one.
        best = best.or(
                new Offer(staggered, now, new Worth(now.misses(), draft.later().weightedBits())));
        return best.plan().toBuilder().resolved(holding.resolved()).build();
    }

    /** What a guarded tour brings on its way back in the next frame, less the cost of coming home afterwards. */
    private static Worth wayBack(Horizon horizon, List<Integer> order) {
        Observation next = horizon.frame(1);
        return new Tours(next)
                .resumed(Itinerary.reversed(order))
                .worth()
                .plus(-horizon.homecomingBits(next.users().get(order.get(0)).aim()));
    }
}
