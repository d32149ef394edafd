package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.List;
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
    /** A plan, and what it is expected to bring over the horizon. */
    private record Offer(Plan plan, Worth worth) {
        Offer(Outlook outlook, Plan plan, double laterBits) {
            this(plan, outlook.worthOf(plan).plus(laterBits));
        }

        Offer or(Offer other) {
            return other.worth.beats(worth) ? other : this;
        }
    }

    private final Planner holder;
    private final Itinerary itinerary = new Itinerary();

    /** {@code holder} makes the static plan, in which each antenna has one command, in the antennas' order. */
    public StaggeredPolicy(Planner holder) {
        this.holder = holder;
    }

    @Override
    public Plan plan(Outlook outlook) {
        Plan holding = holder.plan(outlook);
        Rota tour = Tours.best(outlook);
        Horizon horizon = itinerary.next(
                outlook, holding.commands().stream().map(Command::target).toList());
        Draft atHome = Draft.atHome(horizon);

        Offer best = new Offer(outlook, holding, atHome.laterBits());
        List<Draft> seeds = new ArrayList<>(List.of(atHome, Draft.aimed(horizon, horizon.order())));
        if (!tour.stints().isEmpty()) {
            best = best.or(new Offer(outlook, Tours.plan(tour), returnBits(horizon, tour.served())));
            if (tour.served().size() < seeds.get(1).rota().served().size()) {
                seeds.add(Draft.aimed(horizon, tour.served()));
            }
        }
        Draft draft = Refinement.best(seeds);
        best = best.or(new Offer(outlook, Promises.keep(outlook, draft), draft.laterBits()));
        return best.plan().toBuilder().resolved(holding.resolved()).build();
    }

    /** What a guarded tour brings on its way back in the next frame, less the cost of coming home afterwards. */
    private static double returnBits(Horizon horizon, List<Integer> order) {
        Observation next = horizon.frame(1);
        return new Tours(next).resumed(Itinerary.reversed(order)).worth().weightedBits()
                - horizon.homecomingBits(next.users().get(order.get(0)).aim());
    }
}
