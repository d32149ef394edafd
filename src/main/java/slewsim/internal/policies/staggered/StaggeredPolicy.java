package slewsim.internal.policies.staggered;

import java.util.List;
import slewsim.internal.policies.planning.Forecast;
import slewsim.internal.policies.planning.HoldingPlanner;
import slewsim.internal.policies.planning.Planner;
import slewsim.internal.policies.planning.Tours;
import slewsim.policy.Plan;

/**
 * Gives each antenna its own timetable. The antennas' gains add and the rate is their logarithm, so one antenna can
 * leave early for a coming user at little cost.
 *
 * <p>The result runs only if it predicts more than the static and the guarded plan, over this frame and the next. Where
 * the static plan points for the long run, two frames cannot tell what a turn costs, and that plan runs.
 */
public final class StaggeredPolicy implements Planner {
    private final HoldingPlanner holder;
    private final Timetabling timetabling = new Timetabling(Effort.FULL);

    /** {@code holder} makes the static plan. */
    public StaggeredPolicy(HoldingPlanner holder) {
        this.holder = holder;
    }

    @Override
    public Plan plan(Forecast forecast) {
        Plan holding = holder.plan(forecast);
        return holder.pointsForSnapshot()
                ? timetabling.improve(forecast, holding, List.of(Tours.best(forecast)))
                : holding;
    }
}
