package slewsim.internal.policies.planning;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Policy;

/** A built-in policy, which may make use of a {@link Forecast}. */
@FunctionalInterface
public interface Planner {
    /** The plan for the frame that starts now. */
    Plan plan(Forecast forecast);

    /** As {@link Policy#initialPointing}. */
    default Optional<List<Vector3D>> initialPointing(Observation station) {
        return Optional.empty();
    }

    /**
     * This planner as a policy for one run, which predicts the users' motion or takes them to stand still. Planned rates
     * allow for that motion in either case: otherwise the better a beam was aimed, the surer its user's outage would be.
     */
    default Policy asPolicy(boolean predicts) {
        Function<Observation, Forecast> forecasts = Forecast.extrapolating();
        return new Policy() {
            @Override
            public Plan plan(Observation seen) {
                Forecast forecast =
                        predicts || seen.hardware().plansRates() ? forecasts.apply(seen) : Forecast.still(seen);
                return PlannedRates.safe(forecast, Planner.this.plan(predicts ? forecast : Forecast.still(seen)));
            }

            @Override
            public Optional<List<Vector3D>> initialPointing(Observation station) {
                return Planner.this.initialPointing(station);
            }
        };
    }
}
