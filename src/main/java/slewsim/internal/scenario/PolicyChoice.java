package slewsim.internal.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.policies.longrun.TrainingSet;
import slewsim.policy.Option;
import slewsim.policy.Options;
import slewsim.policy.Policy;
import slewsim.policy.PolicyProvider;

/** A policy with the values of its options, and what it has learnt from its scenario. Any thread may use it. */
public final class PolicyChoice implements Options {
    private final PolicyProvider provider;
    private final Map<String, Object> values;
    private @Nullable List<Vector3D> trained;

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

    /** Whether it chooses its pointing before the run, on samples of the scenario's users. */
    public boolean isTrained() {
        return provider.name().equals(BuiltIn.BEST_FIXED);
    }

    /** A new instance, for one run. {@code samples} is asked only by a policy that trains, and only once. */
    public Policy create(Supplier<TrainingSet> samples) {
        return provider instanceof BuiltIn builtIn
                ? builtIn.factory().apply(this, search -> trained(search, samples))
                : provider.create(this);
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

    private synchronized List<Vector3D> trained(
            Function<TrainingSet, List<Vector3D>> search, Supplier<TrainingSet> samples) {
        if (trained == null) {
            trained = List.copyOf(search.apply(samples.get()));
        }
        return trained;
    }
}
