package slewsim.internal.policies;

import slewsim.internal.policies.planning.BitValues;
import slewsim.internal.policies.planning.Forecast;
import slewsim.internal.policies.planning.Planner;
import slewsim.internal.policies.staggered.Timetabling;
import slewsim.policy.Objective;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Slot;

/**
 * Gives each antenna its own timetable. The antennas' gains add and the rate is their logarithm, so one antenna can
 * leave early for a coming user at little cost.
 *
 * <p>The result runs if it comes near to free turning, or predicts more than the static and the guarded plan. Where
 * the static plan points for the long run, two frames cannot tell what a turn costs, and that plan runs. So it does if it has
 * groups, or under max-min, since timetables serve one user at a time for the most bits.
 */
final class StaggeredPolicy implements Planner {
    private final StaticPolicy holder;
    private final Timetabling timetabling = new Timetabling(0);

    /** {@code holder} makes the static plan. */
    StaggeredPolicy(StaticPolicy holder) {
        this.holder = holder;
    }

    @Override
    public Plan plan(Forecast forecast) {
        Plan holding = holder.plan(forecast);
        Observation seen = forecast.seen();
        if (seen.objective() == Objective.MAX_MIN
                || holding.slots().stream().map(Slot::startS).distinct().count()
                        < holding.slots().size()) {
            return holding;
        }
        return holder.pointsForSnapshot() ? timetabling.improve(forecast, holding, BitValues.OF_FRAME) : holding;
    }
}
