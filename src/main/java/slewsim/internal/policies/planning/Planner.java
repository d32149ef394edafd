package slewsim.internal.policies.planning;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Policy;

/** A policy that aims at users, and so can make use of a {@link Forecast}. */
@FunctionalInterface
public interface Planner {
    /** The plan for the frame that starts now. */
    Plan plan(Forecast forecast);

    /** As {@link Policy#initialPointing}. */
    default Optional<List<Vector3D>> initialPointing(Observation station) {
        return Optional.empty();
    }

    /** This planner as a policy for one run, which predicts the users' motion or takes them to stand still. */
    default Policy asPolicy(boolean predicts) {
        Function<Observation, Forecast> forecasts = predicts ? Forecast.extrapolating() : Forecast::still;
        return new Policy() {
            @Override
            public Plan plan(Observation seen) {
                Forecast forecast = forecasts.apply(seen);
                return MovingArray.withSafeRates(forecast, Planner.this.plan(forecast));
            }

            @Override
            public Optional<List<Vector3D>> initialPointing(Observation station) {
                return Planner.this.initialPointing(station);
            }
        };
    }
}
