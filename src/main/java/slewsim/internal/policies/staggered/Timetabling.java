package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.policies.planning.Forecast;
import slewsim.internal.policies.planning.TdmaSchedule;
import slewsim.internal.policies.planning.Tours;
import slewsim.internal.policies.planning.Urgency;
import slewsim.internal.policies.planning.Utility;
import slewsim.policy.Command;
import slewsim.policy.Observation;
import slewsim.policy.Plan;

/** Seeks timetables for the antennas, frame after frame, that beat holding one pointing. */
public final class Timetabling {
    /** A minimum that is still missed in the next frame is likely to stay so, and counts this many times. */
    private static final int RECURRENCE = 4;

    /** The share of the progress on tasks that timetables must keep. They may make up for the rest in the next frame. */
    private static final double URGENT_SHARE = 0.9;

    /** A plan, and what it is expected to bring over the horizon. */
    private record Offer(Plan plan, Utility utility) {
        Offer(Plan plan, Utility now, Utility later) {
            this(
                    plan,
                    new Utility(now.misses() + RECURRENCE * later.misses(), now.weightedBits() + later.weightedBits()));
        }

        Offer or(Offer other) {
            return other.utility.beats(utility) ? other : this;
        }
    }

    private final ServiceOrder serviceOrder = new ServiceOrder();
    private final Effort effort;

    public Timetabling(Effort effort) {
        this.effort = effort;
    }

    /**
     * The plan that predicts most over this frame and the next.
     *
     * @param holding a plan whose first commands are one for each antenna, in their order
     * @param tours guarded tours, each of which is a rival and a start for the search
     */
    public Plan improve(Forecast forecast, Plan holding, List<TdmaSchedule> tours) {
        List<Vector3D> home = holding.commands().stream()
                .limit(forecast.seen().antennas().size())
                .map(Command::target)
                .toList();
        Horizon horizon = serviceOrder.next(forecast, home, effort);
        Candidate atHome = Candidate.atHome(horizon);
        Offer best = new Offer(holding, forecast.utilityOf(holding), atHome.later());
        List<Candidate> seeds = new ArrayList<>(List.of(atHome, Candidate.aimed(horizon, horizon.order())));
        for (TdmaSchedule tour : tours) {
            if (!tour.intervals().isEmpty()) {
                Plan guarded = Tours.plan(tour);
                best = best.or(new Offer(guarded, forecast.utilityOf(guarded), wayBack(horizon, tour.served())));
                if (tour.served().size() < seeds.get(1).schedule().served().size()) {
                    seeds.add(Candidate.aimed(horizon, tour.served()));
                }
            }
        }
        Candidate candidate = Refinement.best(seeds, effort);
        Plan staggered = ShortfallRepair.keep(forecast, candidate);
        Utility now = forecast.utilityOf(staggered);
        // The next frame's shortfalls have not been repaired yet, so it is taken to have as many as this one.
        best = best.or(new Offer(
                staggered, now, new Utility(now.misses(), candidate.later().weightedBits())));
        return delaysTasks(forecast, best.plan(), holding)
                ? holding
                : best.plan().toBuilder().resolved(holding.resolved()).build();
    }

    /** Under deadlines, more bits in all are no gain if the tasks get on clearly less than by holding. */
    private static boolean delaysTasks(Forecast forecast, Plan plan, Plan holding) {
        return Urgency.counts(forecast.seen())
                && forecast.progressOf(plan) < URGENT_SHARE * forecast.progressOf(holding);
    }

    /** What a guarded tour brings on its way back in the next frame, less the cost of coming home afterwards. */
    private static Utility wayBack(Horizon horizon, List<Integer> order) {
        Observation next = horizon.frame(1);
        return new Tours(next)
                .resumed(ServiceOrder.reversed(order))
                .utility()
                .plus(-horizon.homecomingBits(next.users().get(order.get(0)).aim()));
    }
}
