package slewsim.internal.policies;

import slewsim.internal.policies.planning.Forecast;
import slewsim.internal.policies.planning.Planner;
import slewsim.internal.policies.planning.TdmaSchedule;
import slewsim.internal.policies.planning.Tours;
import slewsim.policy.Plan;

/** A careful {@link DynamicPolicy}: it sets time aside for turning, and serves only the users who are worth it. */
final class GuardedPolicy implements Planner {
    @Override
    public Plan plan(Forecast forecast) {
        TdmaSchedule tour = Tours.best(forecast);
        return tour.intervals().isEmpty() ? Stranded.plan(forecast.seen(), "guarded") : Tours.plan(tour);
    }
}
