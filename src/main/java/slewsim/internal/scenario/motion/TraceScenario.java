package slewsim.internal.scenario.motion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.mobility.Mover;
import slewsim.internal.trace.CanonicalCsv;
import slewsim.internal.trace.Replay;
import slewsim.internal.trace.Selection;

/** Makes a scenario replay a trace that was named on the command line. */
public final class TraceScenario {
    private static final Place OPTION = Place.option("--trace");

    /**
     * A scenario that is ready to be read.
     *
     * @param notes what was decided for the user
     */
    public record Prepared(Node scenario, List<String> notes) {}

    private final Node scenario;
    private final Path trace;
    private final Node file;
    private final List<Setting> settings;
    private final MotionKeys motion;

    /** The scenario's own {@code users}. */
    private final List<Node> entries;

    private TraceScenario(Node scenario, Path trace, List<Setting> settings, MotionKeys motion) {
        this.scenario = scenario;
        this.trace = trace;
        this.settings = settings;
        this.motion = motion;
        file = new Node.Scalar(trace.toString(), true, OPTION);
        entries = entries(scenario);
    }

    /**
     * Makes {@code trace} the scenario's only users, applies the settings, and places the station unless it has a place.
     *
     * <p>A scenario's exported motion must replay to the same rates. So a canonical CSV leaves a scenario's station
     * where it was, by default too, and each of its users keeps what its own entry says of it.
     *
     * @param scenario an empty mapping if there is none. If it has one entry of users, the trace takes over that entry's
     *     device and the like, and any trace options that an export has not applied already
     * @param settings here {@code trace.KEY} is short for {@code users.0.trace.KEY}
     */
    public static Prepared prepare(Node scenario, Path trace, List<Setting> settings, MotionKeys motion) {
        return new TraceScenario(scenario, trace, settings, motion).prepare();
    }

    /** The scenario without its users' motion. What a single entry says besides, such as its device, stays. */
    static Node withoutUsers(Node scenario) {
        List<Node> entries = entries(scenario);
        Node kept = entries.size() == 1 ? withoutMotion(entries.get(0)) : Node.Mapping.empty(OPTION);
        return scenario.set("users", new Node.Sequence(List.of(kept), OPTION));
    }

    /** The scenario with each of its entries replaying the trace, and with the settings applied. */
    static Node replaying(Node scenario, Path trace, List<Setting> settings, MotionKeys motion) {
        return new TraceScenario(scenario, trace, settings, motion).withUsers(entries(scenario));
    }

    /** The first entry's trace, whatever its coverage, which counts from a station that may have no place yet. */
    static Selection everywhere(Node scenario, MotionKeys motion) {
        Node unlimited = scenario.set("users.0.trace.coverage_m", Node.of(Double.POSITIVE_INFINITY));
        return motion.selectOnGround(traceKeys(unlimited));
    }

    /** The offset that {@link #everywhere} gave to heights above sea level, if it did, with a note of it. */
    static Optional<Setting> lift(Node scenario, Selection everywhere, List<String> notes) {
        if (everywhere.groundM() == 0 || traceKeys(scenario).has("offset_m")) {
            return Optional.empty();
        }
        notes.add("The trace's " + SeaLevel.note(everywhere.groundM()) + ".");
        return Optional.of(Setting.of("trace.offset_m", Node.of(new double[] {0, 0, everywhere.groundM()})));
    }

    /** Whether it has several stations, or one on the map. Those are never moved to a trace. */
    static boolean hasFixedStations(Node scenario) {
        return scenario.at("stations").isPresent() || MapStations.areIn(scenario);
    }

    static Buildings buildings(Node scenario, MotionKeys motion) {
        return motion.buildings().read(Section.of(scenario), scenario).buildings();
    }

    static double coverageM(Node scenario) {
        return Replay.read(traceKeys(scenario)).coverageM();
    }

    private static List<Node> entries(Node scenario) {
        return scenario.at("users").map(Node::items).orElse(List.of());
    }

    private Prepared prepare() {
        List<String> notes = new ArrayList<>();
        Node changed =
                withUsers(List.of(entries.size() == 1 ? takenOver(entries.get(0), notes) : Node.Mapping.empty(OPTION)));
        Selection selection = everywhere(changed, motion);
        boolean exported = selection.trace().canonical()
                && !(scenario instanceof Node.Mapping && scenario.entries().isEmpty());
        if (entries.size() > 1 && entries.stream().anyMatch(TraceScenario::saysMoreThanMotion)) {
            Optional<List<Node>> shared = exported ? shareOut(selection) : Optional.empty();
            if (shared.isPresent()) {
                changed = withUsers(shared.get());
            } else {
                notes.add("The trace replaces the scenario's users, and with them the settings in their entries.");
            }
        }
        if (MapStations.areIn(changed) && selection.trace().origin().isEmpty()) {
            Node onMap = changed;
            changed = motion.mapAxes(scenario)
                    .map(axes -> MapStations.inMetres(onMap, axes))
                    .orElse(onMap);
        }
        return new Prepared(withStation(changed, selection, exported, notes), List.copyOf(notes));
    }

    /** The one entry, for the new trace. A speed-up or an offset would act twice on the entry's own export. */
    private Node takenOver(Node entry, List<String> notes) {
        boolean hasOptions = entry.at("trace").orElse(file).entries().size() > 1;
        if (hasOptions && CanonicalCsv.isIn(trace) && !replays(entry)) {
            notes.add(
                    "The scenario's trace options are left out, since an export has them applied; --set trace.KEY gives others.");
            return withoutMotion(entry);
        }
        return withoutMotion(entry, "trace");
    }

    private boolean replays(Node entry) {
        Section keys = Section.of(entry).section("trace", "file");
        return keys.has("file")
                && keys.file("file")
                        .toAbsolutePath()
                        .normalize()
                        .equals(trace.toAbsolutePath().normalize());
    }

    /** The scenario with these entries, each replaying the file, and with the settings applied. */
    private Node withUsers(List<Node> users) {
        Node changed = scenario.set("users", new Node.Sequence(users, OPTION));
        changed = setInEach(changed, users.size(), "trace.file", file);
        for (Setting setting : settings) {
            changed = setting.path().get(0).equals("trace")
                    ? setInEach(changed, users.size(), setting.key(), setting.value())
                    : changed.set(setting.key(), setting.value());
        }
        return changed.at(BuildingKeys.KEY).isEmpty()
                ? changed
                : motion.buildings().sharingOrigin(MapStations.withFlatEarth(changed));
    }

    /** The scenario's entries, each picking its own users from the trace; empty if some belong to none. */
    private Optional<List<Node>> shareOut(Selection selection) {
        Set<String> left = selection.movers().stream().map(Mover::id).collect(Collectors.toCollection(HashSet::new));
        List<Section> sections = Section.of(scenario).sections("users", List.of());
        List<Node> users = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            List<String> own = motion.read(sections.get(i), i, Vector3D.ZERO).ids().stream()
                    .filter(left::contains)
                    .toList();
            own.forEach(left::remove);
            if (!own.isEmpty()) {
                Node ids = new Node.Sequence(own.stream().map(Node::text).toList(), OPTION);
                users.add(withoutMotion(entries.get(i)).set("trace.ids", ids));
            }
        }
        return left.isEmpty() ? Optional.of(users) : Optional.empty();
    }

    private Node withStation(Node scenario, Selection selection, boolean exported, List<String> notes) {
        Node station = scenario.at("station").orElse(Node.Mapping.empty(OPTION));
        if (station.at("position_m").isPresent() || !(station instanceof Node.Mapping) || hasFixedStations(scenario)) {
            return scenario;
        }
        if (exported && scenario.at(BuildingKeys.KEY).isEmpty()) {
            notes.add(
                    "The station stays at the origin, since this file may be the scenario's export; station.position_m moves it.");
            return scenario;
        }
        Buildings buildings = buildings(scenario, motion);
        Placement placement = Placement.over(selection, coverageM(scenario))
                .among(buildings, selection, Placement.STREET_MAST_M, coverageM(scenario));
        boolean aims = station.at("facing").isEmpty();
        Node grounded = lift(scenario, selection, notes)
                .map(offset -> setInEach(scenario, entries(scenario).size(), offset.key(), offset.value()))
                .orElse(scenario);
        notes.add(placement.note(aims));
        Node placed = grounded.set("station.position_m", placement.positionNode());
        return aims ? placed.set("station.facing", placement.facingNode()) : placed;
    }

    private static Section traceKeys(Node scenario) {
        return Section.of(scenario).sections("users", List.of()).get(0).section("trace", "file");
    }

    private static boolean saysMoreThanMotion(Node entry) {
        return !withoutMotion(entry).entries().isEmpty();
    }

    private static Node withoutMotion(Node entry, String... kept) {
        if (!(entry instanceof Node.Mapping mapping)) {
            return entry;
        }
        Map<String, Node> rest = new LinkedHashMap<>(mapping.entries());
        rest.keySet().removeIf(key -> MotionKeys.reads(key) && !List.of(kept).contains(key));
        return new Node.Mapping(rest, entry.place());
    }

    private static Node setInEach(Node scenario, int count, String key, Node value) {
        Node changed = scenario;
        for (int i = 0; i < count; i++) {
            changed = changed.set("users." + i + "." + key, value);
        }
        return changed;
    }
}
