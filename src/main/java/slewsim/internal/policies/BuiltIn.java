package slewsim.internal.policies;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.policies.planning.Planner;
import slewsim.policy.Option;
import slewsim.policy.Options;
import slewsim.policy.Policy;
import slewsim.policy.PolicyProvider;

/** A policy that ships with slewsim. */
public record BuiltIn(
        String name, String description, Motors motors, List<Option<?>> options, Function<Options, Policy> factory)
        implements PolicyProvider {
    /** The names of those that start from the site survey. */
    public static final List<String> SURVEYING = List.of("best_fixed", "lookahead");
    /** The motors that a policy needs. */
    public enum Motors {
        /** None: it holds one pointing throughout. */
        NONE,
        /** The scenario's. */
        REAL,
        /** Ones that take no time, in place of the scenario's. */
        IDEAL
    }

    private static final Option<Boolean> PREDICT =
            Option.flag("predict", false, "aim where users will be, judging by their observed past");

    private static final Option<List<Vector3D>> BORESIGHTS =
            Option.boresights("boresights", "where the antennas stand, each as [azimuth_deg, zenith_deg]");

    private static final List<Option<?>> STATIC_OPTIONS = List.of(StaticPolicy.RESOLVE_AFTER, StaticPolicy.SEARCH);
    private static final List<Option<?>> HYBRID_OPTIONS =
            List.of(DynamicPolicy.ORDER, HybridPolicy.FIT, StaticPolicy.RESOLVE_AFTER, StaticPolicy.SEARCH);

    /** Every one, in the order in which they are listed for users. */
    public static final List<PolicyProvider> ALL = List.of(
            new BuiltIn(
                    "fixed",
                    "antennas stay along the normal, as the paper's FA, or along listed boresights",
                    Motors.NONE,
                    List.of(BORESIGHTS),
                    options -> new HeldPolicy("fixed", seen -> HeldPolicy.listed(seen, options.get(BORESIGHTS)))
                            .asPolicy(false)),
            new BuiltIn(
                    "best_fixed",
                    "antennas stay where they do best for this scenario's users, on other replications",
                    Motors.NONE,
                    List.of(),
                    options ->
                            new HeldPolicy("best_fixed", seen -> seen.survey().bestPointing()).asPolicy(false)),
            new BuiltIn(
                    "fan",
                    "antennas stay spread over where users are expected",
                    Motors.NONE,
                    Fan.OPTIONS,
                    options -> new HeldPolicy("fan", Fan.of(options)::boresights).asPolicy(false)),
            new BuiltIn(
                    "random",
                    "antennas stay along directions drawn at random",
                    Motors.NONE,
                    List.of(),
                    options -> new HeldPolicy("random", HeldPolicy::random).asPolicy(false)),
            aiming(
                    "dynamic",
                    "all antennas turn to each user as its slot starts",
                    List.of(DynamicPolicy.ORDER),
                    DynamicPolicy::of),
            aiming(
                            "ideal",
                            "dynamic, with motors that take no time: the paper's DRA",
                            List.of(DynamicPolicy.ORDER),
                            DynamicPolicy::of)
                    .with(Motors.IDEAL),
            aiming(
                    "static",
                    "one pointing for all users, solved again when they move: the paper's SRA",
                    STATIC_OPTIONS,
                    StaticPolicy::of),
            aiming(
                    "saho",
                    "dynamic if every rotation fits its slot, otherwise static",
                    HYBRID_OPTIONS,
                    options -> HybridPolicy.of(options, false)),
            aiming(
                    "adaptive",
                    "as saho, but dynamic only if that also predicts more bits",
                    HYBRID_OPTIONS,
                    options -> HybridPolicy.of(options, true)),
            aiming(
                    "guarded",
                    "dynamic, with time set aside for turning, for the users who are worth it",
                    List.of(),
                    options -> new GuardedPolicy()),
            aiming(
                    "staggered",
                    "each antenna has its own timetable, so that some turn while the rest serve",
                    STATIC_OPTIONS,
                    options -> new StaggeredPolicy(StaticPolicy.of(options))),
            new BuiltIn(
                    "lookahead",
                    "points for the long-run objective, as far ahead as the motors need: the one to use",
                    Motors.REAL,
                    List.of(LookaheadPolicy.ENERGY_PRICE),
                    options -> new LookaheadPolicy(options.get(LookaheadPolicy.ENERGY_PRICE)).asPolicy(true)));

    @Override
    public Policy create(Options values) {
        return factory.apply(values);
    }

    private BuiltIn with(Motors other) {
        return new BuiltIn(name, description, other, options, factory);
    }

    /** A policy that aims at users, and so has the option {@code predict} besides its own. */
    private static BuiltIn aiming(
            String name, String description, List<Option<?>> own, Function<Options, Planner> planner) {
        List<Option<?>> all = new ArrayList<>(own);
        all.add(PREDICT);
        return new BuiltIn(
                name,
                description,
                Motors.REAL,
                List.copyOf(all),
                options -> planner.apply(options).asPolicy(options.get(PREDICT)));
    }
}
