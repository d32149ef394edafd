package slewsim.internal.policies;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import slewsim.internal.policies.planning.Forecast;
import slewsim.internal.policies.planning.Planner;
import slewsim.internal.policies.planning.TdmaSchedule;
import slewsim.internal.policies.planning.TdmaSchedule.SlotInterval;
import slewsim.internal.policies.planning.Tours;
import slewsim.internal.policies.planning.Urgency;
import slewsim.internal.policies.planning.Utility;
import slewsim.policy.Antenna;
import slewsim.policy.Observation;
import slewsim.policy.Plan;

/** A careful {@link DynamicPolicy}: it sets time aside for turning, and serves only the users who are worth it. */
final class GuardedPolicy implements Planner {
    /** Antennas that give a user this share of its best gain are near enough to it. */
    private static final double NEAR_ENOUGH = 0.5;

    @Override
    public Plan plan(Forecast forecast) {
        TdmaSchedule tour = Tours.best(forecast);
        Plan guarded = following(tour, forecast.seen());
        if (forecast.seen().hardware().mutesWhileMoving() || Urgency.counts(forecast.seen())) {
            return guarded;
        }
        // Antennas that receive on the move may bring more if nobody waits for them.
        Plan unguarded = new DynamicPolicy(DynamicPolicy.Order.SHORTEST).backToBack(forecast);
        // In a tour's slots the antennas rest, so among still users it delivers what it plans.
        Utility expected =
                forecast.moves() || tour.intervals().isEmpty() ? forecast.utilityOf(guarded) : tour.utility();
        return forecast.utilityOf(unguarded).beats(expected)
                ? unguarded.toBuilder().mode(guarded.mode()).build()
                : guarded;
    }

    /** The plan for a tour, also for one that reaches nobody. */
    static Plan following(TdmaSchedule tour, Observation seen) {
        return tour.intervals().isEmpty() ? stranded(seen) : Tours.plan(tour);
    }

    /**
     * No user can be reached within the frame. A new command in every frame might keep the antennas from ever being
     * ready, and none would leave them stuck. So they set off for the user who deserves the longest slot, unless they
     * are under way or near enough to some user; then they serve whom they can, from where they come to rest.
     */
    private static Plan stranded(Observation seen) {
        List<Antenna> antennas = seen.antennas();
        double readyAtS = Tours.readyAtS(antennas);
        double[] resting = TdmaSchedule.gainsAlong(
                seen, antennas.stream().map(Antenna::target).toList());
        TdmaSchedule free = TdmaSchedule.listed(seen, TdmaSchedule.aimedGains(seen));
        boolean stays =
                readyAtS > 0 || free.served().stream().anyMatch(m -> resting[m] >= NEAR_ENOUGH * free.snrPerWatt(m));
        Optional<Integer> sought = free.intervals().stream()
                .max(Comparator.comparingDouble(SlotInterval::lengthS))
                .map(SlotInterval::user)
                .filter(m -> !stays);
        double[] waitsS = new double[resting.length];
        waitsS[0] = sought.isPresent() ? seen.frameS() : readyAtS;
        Plan.Builder plan =
                TdmaSchedule.waiting(seen, free.order(), resting, waitsS).serving("guarded");
        sought.ifPresent(m -> plan.commandAll(0, seen.users().get(m).aim()));
        return plan.build();
    }
}
