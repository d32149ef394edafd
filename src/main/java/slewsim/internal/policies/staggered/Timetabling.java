package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.policies.planning.BitValues;
import slewsim.internal.policies.planning.Forecast;
import slewsim.internal.policies.planning.ShortfallRepair;
import slewsim.internal.policies.planning.TdmaSchedule;
import slewsim.internal.policies.planning.Tours;
import slewsim.internal.policies.planning.Urgency;
import slewsim.internal.policies.planning.Utility;
import slewsim.policy.Command;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.User;

/** Seeks timetables for the antennas, frame after frame, that beat holding one pointing. */
public final class Timetabling {
    /** A minimum that is still missed in the next frame is likely to stay so, and counts this many times. */
    private static final int RECURRENCE = 4;

    /** The share of the progress on tasks that timetables must keep. They may make up for the rest in the next frame. */
    private static final double URGENT_SHARE = 0.9;

    private static final int MOST_ROUNDS = 5;

    /** After each round, candidates that are this share behind the best are given up. */
    private static final double BEHIND = 0.01;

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
    private final int mostTimetables;
    private final double settled;
    private final double bitsPerJoule;

    /**
     * Creates it for one run.
     *
     * @param mostTimetables beyond this many antennas, neighbours share a timetable; the search costs the square of it
     * @param settled a round of the search that gains less than this share is the last
     * @param bitsPerJoule the price of the motors' energy
     */
    public Timetabling(int mostTimetables, double settled, double bitsPerJoule) {
        this.mostTimetables = mostTimetables;
        this.settled = settled;
        this.bitsPerJoule = bitsPerJoule;
    }

    /**
     * The plan that predicts most over this frame and the next.
     *
     * @param holding a plan whose first commands are one for each antenna, in their order
     * @param tours guarded tours, each of which is a rival and a start for the search
     * @param values what bits count when plans are compared
     */
    public Plan improve(Forecast forecast, Plan holding, List<TdmaSchedule> tours, BitValues values) {
        double[] weights = values.weights();
        List<User> users = forecast.seen().users();
        List<Vector3D> home = holding.commands().stream()
                .limit(forecast.seen().antennas().size())
                .map(Command::target)
                .toList();
        Horizon horizon = serviceOrder.next(forecast, home, mostTimetables, bitsPerJoule);
        Candidate atHome = Candidate.atHome(horizon);

        double[] holdingBits = forecast.predictBits(holding);
        Offer best = new Offer(holding, Utility.of(users, weights, holdingBits), atHome.later(weights));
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
        Candidate candidate = refined(seeds);
        Plan staggered = candidate.plan(ShortfallRepair.keep(forecast, candidate.schedule(), candidate::plan));
        double[] bits = forecast.predictBits(staggered);
        Utility now = Utility.of(users, weights, bits).plus(-values.concavity(holdingBits, bits));
        // The next frame's shortfalls have not been repaired yet, so it is taken to have as many as this one.
        best = best.or(new Offer(
                staggered,
                now,
                new Utility(now.misses(), candidate.later(weights).weightedBits())));
        // Under deadlines, more bits in all are no gain if the tasks get on clearly less than by holding.
        boolean delaysTasks = Urgency.counts(forecast.seen())
                && forecast.progressOf(best.plan()) < URGENT_SHARE * forecast.progressOf(holding);
        return delaysTasks
                ? holding
                : best.plan().toBuilder().resolved(holding.resolved()).build();
    }

    /**
     * Improves candidates by turns: timetables for the slots, then slots for the timetables. Either step is blind to the
     * other, so the result is a local optimum, and depends on the seed that it grew from.
     */
    private Candidate refined(List<Candidate> seeds) {
        List<Candidate> racing = seeds.stream().map(Candidate::rerouted).toList();
        Candidate best = racing.stream().reduce(Timetabling::better).orElseThrow();
        for (int round = 1; round < MOST_ROUNDS; round++) {
            List<Candidate> improving = new ArrayList<>();
            for (Candidate candidate : racing) {
                if (!leads(best, candidate, BEHIND) || candidate.utility().misses() > 0) {
                    Candidate next = candidate.refitted().rerouted();
                    best = better(best, next);
                    if (leads(next, candidate, settled)) {
                        improving.add(next);
                    }
                }
            }
            racing = improving;
        }
        return best;
    }

    private static Candidate better(Candidate first, Candidate second) {
        return leads(second, first, 0) ? second : first;
    }

    private static boolean leads(Candidate candidate, Candidate rival, double share) {
        Utility utility = rival.utility();
        return candidate.utility().beats(utility.plus(share * Math.abs(utility.weightedBits())));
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
