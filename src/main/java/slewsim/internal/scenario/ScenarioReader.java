package slewsim.internal.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.actuator.Actuator;
import slewsim.internal.actuator.Drive;
import slewsim.internal.geometry.AntennaArray;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.observe.ObjectiveSpec;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.plugin.OwnModels;
import slewsim.internal.plugin.Plugins;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.radio.Radio;
import slewsim.internal.radio.antenna.Element;
import slewsim.internal.radio.link.LinkBudget;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.sim.station.Knowledge;
import slewsim.internal.workload.server.ServerSpec;
import slewsim.model.InputException;
import slewsim.policy.PolicyProvider;

/** Reads scenarios. One reader may serve many threads, and loads each trace once. */
public final class ScenarioReader {
    /** Beside a policy's name, the key that holds changes to the scenario for that policy alone. */
    public static final String SET = "set";

    /** The order of the top-level keys in a saved scenario. Any others follow. */
    private static final List<String> LEADING_KEYS = List.of(
            "format",
            "seed",
            "replication",
            "duration_s",
            "warmup_s",
            "frame_s",
            "policy",
            "objective",
            "station",
            "array");

    private final MotionKeys motionKeys;
    private final PolicyKeys policyKeys;
    private final OwnModels models;

    /** A reader that knows the built-in policies and models. */
    public ScenarioReader(MotionKeys motionKeys) {
        this(motionKeys, BuiltIn.ALL, OwnModels.NONE);
    }

    /** A reader that also knows the code that a command was given. */
    public ScenarioReader(MotionKeys motionKeys, Plugins plugins) {
        this(motionKeys, plugins.policies().providers(), plugins.models());
    }

    /** A reader that knows exactly these policies, and these models beside the built-in ones. */
    public ScenarioReader(MotionKeys motionKeys, List<PolicyProvider> policies, OwnModels models) {
        this.motionKeys = motionKeys;
        this.policyKeys = new PolicyKeys(policies);
        this.models = models;
    }

    /** The document with settings applied, in their order. */
    public static Node withSettings(Node document, List<Setting> settings) {
        Node defaults = settings.isEmpty() ? document : Scenario.defaults();
        Node changed = document;
        for (Setting setting : settings) {
            changed = setting.applyTo(changed, defaults);
        }
        return changed;
    }

    /**
     * The document with another policy, given as a name or as a name with options. The old policy's options carry over
     * where the new one has them too. Any keys under the policy's {@value #SET} are set in the document.
     */
    public Node withPolicy(Node document, Node policy) {
        return policyKeys.replace(withSettings(document, changesOf(policy)), withoutChanges(policy));
    }

    /** The keys under a policy's {@value #SET}. */
    public static List<Setting> changesOf(Node policy) {
        return policy instanceof Node.Mapping keys && keys.entries().get(SET) instanceof Node.Mapping set
                ? set.entries().entrySet().stream()
                        .map(change -> Setting.of(change.getKey(), change.getValue()))
                        .toList()
                : List.of();
    }

    /** A policy without its {@link #changesOf changes}. */
    public static Node withoutChanges(Node policy) {
        return policy instanceof Node.Mapping keys && keys.entries().get(SET) instanceof Node.Mapping
                ? keys.without(SET)
                : policy;
    }

    /**
     * Checks a whole document and builds its scenario.
     *
     * @throws InputException at the first key that is unknown or has a bad value
     */
    public Scenario read(Node document) {
        Section root = Section.of(document);
        long format = root.integer("format", Scenario.FORMAT, 1, Integer.MAX_VALUE);
        if (format > Scenario.FORMAT) {
            throw root.error(
                    "format",
                    "this slewsim reads format " + Scenario.FORMAT + ", not " + format + "; a newer one is needed");
        }
        long seed = root.integer("seed", 1, -999_999_999_999_999_999L, 999_999_999_999_999_999L);
        int replication = (int) root.integer("replication", 0, 0, Integer.MAX_VALUE);
        long frameNanos = Timing.frameNanos(root);

        Section radio = root.section("radio");
        Section array = root.section("array");
        Section actuator = root.section("actuator");
        Radio band = RadioKeys.read(radio);
        AntennaArray antennas = StationKeys.read(root.section("station"), array, band.wavelengthM());
        PatternKeys antenna = PatternKeys.read(array, band.wavelengthM(), models.patterns());
        ActuatorKeys motors = ActuatorKeys.read(actuator, array, antennas);
        double rfChainPowerW = array.number("rf_chain_power_w", 0, Range.of(0, 1e6));
        PolicyChoice policy = policyKeys.read(root, motors.mounted());
        requireMotors(policy, motors.actuator(), actuator);
        PropagationKeys channel = PropagationKeys.read(
                radio, band.wavelengthM(), antennas.pose().centreM().getZ(), models.propagation());
        LinkBudget budget =
                new LinkBudget(motors.mounted(), new Element(antenna.pattern()), channel.propagation(), band);
        StationHardware hardware = new StationHardware(budget, motors.actuator(), frameNanos);
        Knowledge knowledge = PlanningKeys.knowledge(root, radio, band);
        ObjectiveSpec objective = PlanningKeys.objective(root);
        ServerSpec edge = EdgeKeys.read(root.section("edge"));
        Population users = UserKeys.read(root, motionKeys, hardware.array(), hardware.frameS(), channel.replaced());
        OptionalDouble traceSpanS = users.entries().stream()
                .flatMapToDouble(entry -> entry.motion().spanS().stream())
                .max();
        Timing timing = Timing.read(root, frameNanos, traceSpanS);
        // A study is read by the command that runs it, and is no part of a single run.
        root.optional("study");
        return new Scenario(
                seed,
                replication,
                timing,
                hardware,
                motors.power(),
                rfChainPowerW,
                policy,
                knowledge,
                objective,
                edge,
                users,
                antenna.file(),
                Stream.of(antenna.warnings(), motors.warnings(), channel.warnings())
                        .flatMap(List::stream)
                        .toList(),
                ordered(root.finish().without("study")));
    }

    /** As {@link #read}, for a command that runs no policy. The document's may not be loaded, or not suit its mount. */
    public Scenario readWithoutPolicy(Node document) {
        return read(Setting.of("policy", Node.word("fixed")).applyTo(document, document));
    }

    private static void requireMotors(PolicyChoice policy, Actuator actuator, Section keys) {
        if (actuator.drive() == Drive.NONE
                && policy.motors()
                        .filter(needed -> needed != BuiltIn.Motors.NONE)
                        .isPresent()) {
            String motionless = BuiltIn.ALL.stream()
                    .filter(provider -> provider instanceof BuiltIn builtIn && builtIn.motors() == BuiltIn.Motors.NONE)
                    .map(PolicyProvider::name)
                    .collect(Collectors.joining(", "));
            throw keys.error(
                    "mount",
                    "none has no motors, but the policy " + policy.provider().name()
                            + " turns the antennas; choose another mount, or one of " + motionless);
        }
    }

    private static Node.Mapping ordered(Node.Mapping resolved) {
        Map<String, Node> entries = new LinkedHashMap<>();
        LEADING_KEYS.forEach(key ->
                entries.put(key, Objects.requireNonNull(resolved.entries().get(key))));
        entries.putAll(resolved.entries());
        return new Node.Mapping(entries, resolved.place());
    }
}
