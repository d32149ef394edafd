package slewsim.internal.scenario;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import slewsim.internal.input.Node;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.observe.ObjectiveSpec;
import slewsim.internal.plugin.Catalog;
import slewsim.internal.radio.Radio;
import slewsim.internal.radio.propagation.PowerLaw;
import slewsim.internal.radio.propagation.Propagation;
import slewsim.internal.scenario.motion.BuildingMap;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.sim.network.NetworkSpec;
import slewsim.internal.sim.station.Knowledge;
import slewsim.model.InputException;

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
            "stations",
            "array");

    private final MotionKeys motionKeys;
    private final TableCache tables = new TableCache();
    private final PolicyKeys policyKeys;
    private final Catalog catalog;

    /** A reader that knows the built-in policies and models. */
    public ScenarioReader(MotionKeys motionKeys) {
        this(motionKeys, Catalog.BUILT_IN);
    }

    public ScenarioReader(MotionKeys motionKeys, Catalog catalog) {
        this.motionKeys = motionKeys;
        this.policyKeys = new PolicyKeys(catalog);
        this.catalog = catalog;
    }

    /** The document with settings applied, in their order. */
    public static Node withSettings(Node document, List<Setting> settings) {
        Node defaults = settings.isEmpty() ? document : Scenario.defaults();
        Node changed = document;
        for (Setting setting : settings) {
            changed = RayTracingKeys.after(setting, setting.applyTo(changed, defaults));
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

    /** The dotted key under which one of a network's stations has its own values, given its place in the list and its id. */
    public static String stationKey(Node document, int index, String id) {
        boolean listed = document.child("stations").orElse(null) instanceof Node.Sequence;
        return "stations." + (listed ? Integer.toString(index) : "overrides." + id);
    }

    /** The keys under a policy's {@value #SET}. */
    public static List<Setting> changesOf(Node policy) {
        return policy.child(SET).orElse(Node.Mapping.EMPTY).entries().entrySet().stream()
                .map(change -> Setting.of(change.getKey(), change.getValue()))
                .toList();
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
    public Scenario read(Node written) {
        return read(written, DeviceKind.PAPER);
    }

    /** As {@link #read(Node)}, with the devices that go with the paper's channel. Under any other, they are phones. */
    public Scenario read(Node written, DeviceKind underPowerLaw) {
        Node document = motionKeys.onOneMap(FormerDefaults.statedIn(written));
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
        root.section("actuator"); // Gives it its place in a saved scenario.
        double wavelengthM = RadioKeys.wavelengthM(radio);
        BuildingMap map = motionKeys.buildings().read(root, document);
        Set<String> doubts = new LinkedHashSet<>();
        PoseKeys poses = new PoseKeys(() -> map.axes().or(() -> motionKeys.mapAxes(document)));
        StationList list = StationList.read(root, poses, tables, doubts::add).outdoors(map, root);
        PropagationKeys channel = new PropagationKeys(radio, wavelengthM, list, map, doubts::add);
        Propagation propagation = channel.read(motionKeys.paths(), catalog.propagation());
        boolean replays =
                Section.of(document).sections("users", List.of()).stream().anyMatch(entry -> entry.has("paths"));
        DeviceKind devices = propagation instanceof PowerLaw && !replays ? underPowerLaw : DeviceKind.PHONE;
        Radio band = RadioKeys.read(radio, wavelengthM, devices);
        Knowledge knowledge = PlanningKeys.knowledge(root, radio, band);
        ObjectiveSpec objective = PlanningKeys.objective(root);
        EquipmentKeys.Equipped equipped = new EquipmentKeys(
                        list, policyKeys, catalog.patterns(), band, propagation, frameNanos, doubts::add)
                .read(root);
        equipped.stations().forEach(station -> PlanningKeys.requireEnergyPrice(root, station, objective));
        NetworkSpec network = NetworkKeys.read(root, radio, list.networked());
        DeviceKeys deviceKeys =
                new DeviceKeys(devices, equipped.stations().get(0).hardware().frameS(), channel.replaced());
        Population users = UserKeys.read(root, motionKeys, tables, equipped.stations(), deviceKeys, map);
        if (!DeadlineDefaults.statedIn(document, users, devices).equals(document)) {
            return read(DeadlineDefaults.statedIn(written, users, devices), underPowerLaw);
        }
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
                equipped.stations(),
                list.networked() ? Optional.of(network) : Optional.empty(),
                equipped.policy(),
                knowledge,
                objective,
                users,
                map,
                List.copyOf(doubts),
                ordered(root.finish().without("study")),
                new SiteSurveys());
    }

    /** As {@link #read}, for a command that runs no policy. The document's may not be loaded, or not suit its mount. */
    public Scenario readWithoutPolicy(Node document) {
        return read(StationList.withoutOwnPolicies(document.set("policy", Node.word("fixed"))));
    }

    private static Node.Mapping ordered(Node.Mapping resolved) {
        Map<String, Node> entries = new LinkedHashMap<>();
        for (String key : LEADING_KEYS) {
            Optional.ofNullable(resolved.entries().get(key)).ifPresent(node -> entries.put(key, node));
        }
        entries.putAll(resolved.entries());
        return new Node.Mapping(entries, resolved.place());
    }
}
