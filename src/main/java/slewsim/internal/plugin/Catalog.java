package slewsim.internal.plugin;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import slewsim.internal.policies.BuiltIn;
import slewsim.policy.Options;
import slewsim.policy.Policy;
import slewsim.policy.PolicyProvider;
import slewsim.radio.AntennaPattern;
import slewsim.radio.PropagationModel;

/** What a scenario may name: policies, the built-in ones first, and a user's antenna patterns and propagation models. */
public record Catalog(
        List<PolicyProvider> policies,
        Map<String, AntennaPattern> patterns,
        Map<String, PropagationModel> propagation) {
    public static final Catalog BUILT_IN = new Catalog(BuiltIn.ALL, Map.of(), Map.of());

    /** A policy without options. Each run asks {@code maker} for an instance. */
    public record Supplied(String name, String description, Supplier<? extends Policy> maker)
            implements PolicyProvider {
        @Override
        public Policy create(Options options) {
            return maker.get();
        }
    }

    /** The policy with a name, in any letter case. */
    public Optional<PolicyProvider> policy(String name) {
        return policies.stream()
                .filter(policy -> policy.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** With one more policy, in place of any that has its name. */
    public Catalog withPolicy(PolicyProvider policy) {
        Stream<PolicyProvider> others =
                policies.stream().filter(other -> !other.name().equalsIgnoreCase(policy.name()));
        return new Catalog(Stream.concat(others, Stream.of(policy)).toList(), patterns, propagation);
    }

    /** Likewise, for a pattern. */
    public Catalog withPattern(String name, AntennaPattern pattern) {
        return new Catalog(policies, with(patterns, name, pattern), propagation);
    }

    /** Likewise, for a propagation model. */
    public Catalog withPropagation(String name, PropagationModel model) {
        return new Catalog(policies, patterns, with(propagation, name, model));
    }

    private static <T> Map<String, T> with(Map<String, T> known, String name, T model) {
        Map<String, T> more = new TreeMap<>(known);
        more.put(name, model);
        return Collections.unmodifiableMap(more);
    }
}
