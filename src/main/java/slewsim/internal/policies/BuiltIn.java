package slewsim.internal.policies;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.policy.Observation;
import slewsim.policy.Option;
import slewsim.policy.Options;
import slewsim.policy.Plan;
import slewsim.policy.Policy;
import slewsim.policy.PolicyProvider;

/** A policy that ships with slewsim. */
public record BuiltIn(String name, String description, List<Option<?>> options, Function<Options, Policy> factory)
        implements PolicyProvider {

    private static final List<Option<?>> HYBRID_OPTIONS =
            List.of(DynamicPolicy.ORDER, HybridPolicy.FIT, StaticPolicy.RESOLVE_AFTER, StaticPolicy.SEARCH);

    /** The policy whose runs replace the scenario's motors by ones that take no time. */
    public static final BuiltIn IDEAL = new BuiltIn(
            "ideal",
            "dynamic, with motors that take no time: the paper's DRA",
            List.of(DynamicPolicy.ORDER),
            DynamicPolicy::of);

    /** Every one, in the order in which they are listed for users. */
    public static final List<PolicyProvider> ALL = List.of(
            new BuiltIn(
                    "fixed", "antennas stay along the normal: the paper's FA", List.of(), options -> BuiltIn::upright),
            new BuiltIn(
                    "dynamic",
                    "all antennas turn to each user as its slot starts",
                    List.of(DynamicPolicy.ORDER),
                    DynamicPolicy::of),
            IDEAL,
            new BuiltIn(
                    "static",
                    "one pointing for all users, solved again when they move: the paper's SRA",
                    List.of(StaticPolicy.RESOLVE_AFTER, StaticPolicy.SEARCH),
                    StaticPolicy::of),
            new BuiltIn(
                    "saho",
                    "dynamic if every rotation fits its slot, otherwise static",
                    HYBRID_OPTIONS,
                    options -> HybridPolicy.of(options, false)),
            new BuiltIn(
                    "adaptive",
                    "as saho, but dynamic only if that also predicts more bits",
                    HYBRID_OPTIONS,
                    options -> HybridPolicy.of(options, true)));

    @Override
    public Policy create(Options values) {
        return factory.apply(values);
    }

    private static Plan upright(Observation seen) {
        return Plan.holding("fixed", seen, Collections.nCopies(seen.antennas().size(), Vector3D.PLUS_K))
                .build();
    }
}
