package slewsim.internal.policies.planning;

import slewsim.policy.Plan;
import slewsim.policy.Policy;

/** A policy that aims at users, and so can make use of an {@link Forecast}. */
@FunctionalInterface
public interface Planner {
    /** The plan for the frame that starts now. */
    Plan plan(Forecast forecast);

    /** This planner as a policy for one run, which extrapolates the users' motion or takes them to stand still. */
    default Policy asPolicy(boolean predicts) {
        if (!predicts) {
            return seen -> plan(Forecast.still(seen));
        }
        Forecaster forecaster = new Forecaster();
        return seen -> plan(forecaster.observe(seen));
    }
}
