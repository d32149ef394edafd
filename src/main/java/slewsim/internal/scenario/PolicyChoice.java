package slewsim.internal.scenario;

import java.util.Map;
import slewsim.internal.policies.BuiltIn;
import slewsim.policy.Option;
import slewsim.policy.Options;
import slewsim.policy.Policy;
import slewsim.policy.PolicyProvider;

/**
 * A policy with the values of its options, by their names. Any thread may use it. Nothing is known of a user's own
 * policy until it plans.
 */
public record PolicyChoice(PolicyProvider provider, Map<String, Object> values) implements Options {
    /** Whether it runs on motors that take no time, whatever the scenario's are. */
    public boolean hasIdealMotors() {
        return provider instanceof BuiltIn builtIn && builtIn.motors() == BuiltIn.Motors.IDEAL;
    }

    /** Whether it is known to hold one pointing throughout. */
    public boolean isMotionless() {
        return provider instanceof BuiltIn builtIn && builtIn.motors() == BuiltIn.Motors.NONE;
    }

    /** Whether it is known to start from the site survey. */
    public boolean isTrained() {
        return BuiltIn.SURVEYING.contains(provider.name());
    }

    /** A new instance, for one run. */
    public Policy create() {
        return provider.create(this);
    }

    /** {@link PolicyKeys} reads each value as the type of its option's default. */
    @Override
    @SuppressWarnings("unchecked")
    public <T> T get(Option<T> option) {
        Object value = values.get(option.name());
        if (value == null) {
            throw new IllegalArgumentException(
                    "the policy " + provider.name() + " does not list the option " + option.name());
        }
        return (T) value;
    }
}
