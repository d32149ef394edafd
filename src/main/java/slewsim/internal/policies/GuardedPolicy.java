package slewsim.internal.policies;

import java.util.Comparator;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.policies.planning.Forecast;
import slewsim.internal.policies.planning.MovingArray;
import slewsim.internal.policies.planning.Planner;
import slewsim.internal.policies.planning.TdmaSchedule;
import slewsim.internal.policies.planning.TdmaSchedule.SlotInterval;
import slewsim.internal.policies.planning.Tours;
import slewsim.internal.policies.planning.TurningFrame;
import slewsim.policy.Antenna;
import slewsim.policy.Observation;
import slewsim.policy.Plan;

/** A careful {@link DynamicPolicy}: it sets time aside for turning, and serves only the users who are worth it. */
final class GuardedPolicy implements Planner {
    /** Antennas that give a user this share of its best gain are near enough to it. */
    private static final double NEAR_ENOUGH = 0.5;

    @Override
    public Plan plan(Forecast forecast) {
        return following(Tours.best(forecast), forecast);
    }

    /** The plan for a tour, also for one that reaches nobody. */
    static Plan following(TdmaSchedule tour, Forecast forecast) {
        return tour.intervals().isEmpty() ? stranded(forecast) : Tours.plan(tour);
    }

    /**
     * No user can be reached within the frame. A new command in every frame might keep the antennas from ever being
     * ready, and none would leave them stuck. So they set off for the user who deserves the longest slot, unless they
     * are under way or near enough to some user; meanwhile they serve whom they can hear.
     */
    private static Plan stranded(Forecast forecast) {
        Observation seen = forecast.seen();
        List<Vector3D> present = seen.antennas().stream().map(Antenna::target).toList();
        double[] resting = TdmaSchedule.gainsAlong(seen, present);
        TdmaSchedule free = TdmaSchedule.listed(seen, TdmaSchedule.aimedGains(seen));
        boolean stays = new MovingArray(seen).readyAtS() > 0
                || free.served().stream().anyMatch(m -> resting[m] >= NEAR_ENOUGH * free.snrPerWatt(m));
        List<Vector3D> targets = free.intervals().stream()
                .max(Comparator.comparingDouble(SlotInterval::lengthS))
                .filter(longest -> !stays)
                .map(longest -> seen.users().get(longest.user()).aim())
                .orElse(present);
        return TurningFrame.plan("guarded", forecast, targets)
                .commandAll(0, targets)
                .build();
    }
}
