package slewsim.internal.scenario;

import java.util.Map;
import java.util.Optional;
import slewsim.internal.policies.BuiltIn;
import slewsim.policy.Option;
import slewsim.policy.Options;
import slewsim.policy.Policy;
import slewsim.policy.PolicyProvider;

/** A policy with the values of its options. Any thread may use it. */
public final class PolicyChoice implements Options {
    private final PolicyProvider provider;
    private final Map<String, Object> values;

    PolicyChoice(PolicyProvider provider, Map<String, Object> values) {
        this.provider = provider;
        this.values = Map.copyOf(values);
    }

    public PolicyProvider provider() {
        return provider;
    }

    /** By the names of its options. */
    public Map<String, Object> values() {
        return values;
    }

    /** The motors that it needs. Nothing is known of a user's own policy until it plans. */
    public Optional<BuiltIn.Motors> motors() {
        return provider instanceof BuiltIn builtIn ? Optional.of(builtIn.motors()) : Optional.empty();
    }

    /** Whether it runs on motors that take no time, whatever the scenario's are. */
    public boolean hasIdealMotors() {
        return motors().equals(Optional.of(BuiltIn.Motors.IDEAL));
    }

    /** Whether it is known to hold one pointing throughout. */
    public boolean isMotionless() {
        return motors().equals(Optional.of(BuiltIn.Motors.NONE));
    }

    /** Whether it is known to start from the site survey. */
    public boolean isTrained() {
        return BuiltIn.SURVEYING.contains(provider.name());
    }

    /** A new instance, for one run. */
    public Policy create() {
        return provider.create(this);
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"
    }) // PolicyKeys reads each value as the type of its option's default
    public <T> T get(Option<T> option) {
        Object value = values.get(option.name());
        if (value == null) {
            throw new IllegalArgumentException(
                    "the policy " + provider.name() + " does not list the option " + option.name());
        }
        return (T) value;
    }
}
