package slewsim.internal.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Pose;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Value;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.scenario.motion.BuildingMap;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.scenario.motion.PathKeys;
import slewsim.internal.sim.station.StationSpec;

/**
 * The key {@code station} or {@code stations}: which stations there are, and where.
 *
 * @param networked whether the key is {@code stations}
 */
record StationList(List<Entry> entries, boolean networked) {
    static final int MAX_STATIONS = 1000;

    /** The band of a station that names none. */
    static final String BAND = "a";

    private static final List<String> LONE_KEYS =
            Stream.concat(PoseKeys.KEYS.stream(), Stream.of("power_w")).toList();
    private static final List<String> KEYS = Stream.of(
                    List.of("id", "site", "band", "paths"), LONE_KEYS, OwnKeys.SECTIONS)
            .flatMap(List::stream)
            .toList();

    private static final Range POWER_W = Range.of(0, 1e6);

    /** A station, what its baseband and its server draw, and the section that may hold its own equipment. */
    record Entry(ScenarioStation.Position position, double powerW, Optional<Section> own) {
        /** Whether it names a radio map of its own. */
        boolean hasMap() {
            return own.filter(keys -> keys.has("paths")).isPresent();
        }
    }

    static StationList read(Section root, PoseKeys poses, TableCache tables, Consumer<String> warn) {
        Optional<Value> stations = root.optional("stations");
        if (stations.isEmpty()) {
            Section station = root.section("station").allowing(LONE_KEYS);
            var only = new ScenarioStation.Position(StationSpec.ONLY, StationSpec.ONLY, BAND, poses.read(station));
            return new StationList(List.of(new Entry(only, powerW(station), Optional.empty())), false);
        }
        root.refuse("station", "it cannot stand beside stations, whose entries say where each station is");
        if (stations.get().node() instanceof Node.Mapping) {
            Section layout = root.section("stations");
            return new StationList(overridden(layout, LayoutKeys.read(layout, poses, tables, warn)), true);
        }
        int count = stations.get()
                .items("a list of stations, or a layout such as {layout: line, sites: 3} or {file: sites.csv}")
                .size();
        if (count == 0 || count > MAX_STATIONS) {
            throw stations.get().error(count == 0 ? "the list is empty; it needs a station" : tooMany(count));
        }
        return new StationList(listed(root.sections("stations", List.of()), poses), true);
    }

    /** A scenario's document without the policies that its stations have of their own. */
    static Node withoutOwnPolicies(Node document) {
        String key = document.at("stations").orElse(null) instanceof Node.Sequence ? "stations" : "stations.overrides";
        return document.at(key)
                .filter(stations -> !stations.isNull())
                .map(stations ->
                        stations.mapped((id, own) -> own instanceof Node.Mapping keys ? keys.without("policy") : own))
                .map(stations -> document.set(key, stations))
                .orElse(document);
    }

    static String tooMany(int stations) {
        return "that is " + stations + " stations; the limit is " + MAX_STATIONS;
    }

    /** The same stations, each outside the buildings. */
    StationList outdoors(BuildingMap map, Section root) {
        List<Entry> moved = new ArrayList<>();
        for (Entry entry : entries) {
            ScenarioStation.Position at = entry.position();
            Optional<Vector3D> outside = map.outdoors(at.pose().centreM());
            if (outside.isEmpty()) {
                double roofM =
                        map.buildings().around(at.pose().centreM()).get(0).heightM();
                Section keys = entry.own().orElseGet(() -> root.section(networked ? "stations" : "station"));
                throw keys.error(name(at) + " is inside a building, whose roof is at " + Decimal.exact(roofM)
                        + " m; move it into the street, or above the roof");
            }
            Pose pose = new Pose(
                    outside.get(), at.pose().x(), at.pose().y(), at.pose().z());
            moved.add(new Entry(
                    new ScenarioStation.Position(at.id(), at.site(), at.band(), pose), entry.powerW(), entry.own()));
        }
        return new StationList(moved, networked);
    }

    List<PathKeys.Mast> masts() {
        return entries.stream().map(entry -> entry.position().mast()).toList();
    }

    /** The station with the lowest array among those at some heights. */
    Optional<ScenarioStation.Position> lowest(DoublePredicate heightsM) {
        return entries.stream()
                .map(Entry::position)
                .filter(at -> heightsM.test(at.heightM()))
                .min(Comparator.comparingDouble(ScenarioStation.Position::heightM));
    }

    /** What a message calls a station. */
    String name(ScenarioStation.Position at) {
        return networked ? "the station " + at.id() : "the station";
    }

    /** How a message states a station's height. */
    String height(ScenarioStation.Position at) {
        return "the z of " + (networked ? name(at) : "station.position_m") + " is " + Decimal.exact(at.heightM())
                + " m";
    }

    private static List<Entry> listed(List<Section> sections, PoseKeys poses) {
        List<Entry> entries = new ArrayList<>();
        Map<String, Integer> owners = new HashMap<>();
        Map<String, ScenarioStation.Position> masts = new HashMap<>();
        for (Section keys : sections) {
            keys.allowing(KEYS);
            int index = entries.size();
            String id = MotionKeys.id(keys.value("id", Node.text(StationSpec.ONLY + (index == 0 ? "" : index))));
            Integer owner = owners.putIfAbsent(id, index);
            if (owner != null) {
                throw keys.error(
                        "id", "the id " + Spelling.quote(id) + " is taken by stations." + owner + "; ids must differ");
            }
            ScenarioStation.Position position = new ScenarioStation.Position(
                    id, keys.optional("site").map(MotionKeys::id).orElse(id), band(keys), poses.read(keys));
            ScenarioStation.Position first = masts.computeIfAbsent(position.site(), site -> position);
            if (!first.pose().centreM().equals(position.pose().centreM())) {
                throw keys.error(
                        "site",
                        id + " shares the site " + Spelling.quote(position.site()) + " with " + first.id()
                                + ", so it must have the same position");
            }
            entries.add(new Entry(position, powerW(keys), Optional.of(keys)));
        }
        return entries;
    }

    private static List<Entry> overridden(Section keys, List<ScenarioStation.Position> layout) {
        double sharedW = powerW(keys);
        Optional<Section> overrides = keys.optionalSection("overrides");
        return layout.stream()
                .map(at -> {
                    Optional<Section> own = overrides.flatMap(byId -> byId.optionalSection(at.id()));
                    String band = own.map(StationList::band).orElse(BAND);
                    double powerW = own.flatMap(one -> one.optional("power_w"))
                            .map(given -> given.number(POWER_W))
                            .orElse(sharedW);
                    return new Entry(new ScenarioStation.Position(at.id(), at.site(), band, at.pose()), powerW, own);
                })
                .toList();
    }

    private static double powerW(Section keys) {
        return keys.number("power_w", 0, POWER_W);
    }

    private static String band(Section keys) {
        return keys.optional("band").map(MotionKeys::id).orElse(BAND).toLowerCase(Locale.ROOT);
    }
}
