package slewsim.internal.scenario;

import java.util.Map;
import slewsim.policy.Option;
import slewsim.policy.Options;
import slewsim.policy.Policy;
import slewsim.policy.PolicyProvider;

/** A policy with the values of its options. */
public record PolicyChoice(PolicyProvider provider, Map<String, Object> values) implements Options {
    public PolicyChoice {
        values = Map.copyOf(values);
    }

    /** A new instance, for one run. */
    public Policy create() {
        return provider.create(this);
    }

    @Override
    @SuppressWarnings("unchecked") // PolicyKeys reads each value as the type of its option's default
    public <T> T get(Option<T> option) {
        Object value = values.get(option.name());
        if (value == null) {
            throw new IllegalArgumentException(
                    "the policy " + provider.name() + " does not list the option " + option.name());
        }
        return (T) value;
    }
}
