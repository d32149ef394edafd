package slewsim.internal.scenario.motion;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Mover;
import slewsim.internal.mobility.Route;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.trace.sample.Samples;
import slewsim.model.InputException;

/** Reads the keys of a {@code users} entry that say who the users are and how they move. Any thread may use it. */
public final class MotionKeys {
    /** The keys of each kind of entry. An entry has keys of one kind at most. */
    private static final List<List<String>> KINDS = List.of(
            List.of("position_m"),
            List.of("waypoints"),
            List.of("count", "region", "mobility"),
            List.of("trace"),
            List.of("paths"));

    private static final Range TIME_S = Range.of(0, 1e9);

    private final BuildingKeys buildings = new BuildingKeys(this);
    private final PathKeys paths = new PathKeys();
    private final TraceKeys traces;

    private record Single(Mover mover, boolean hasWaypoints) implements Motion {
        @Override
        public List<String> ids() {
            return List.of(mover.id());
        }

        @Override
        public List<Mover> movers(Seeds seeds) {
            return List.of(mover);
        }
    }

    public MotionKeys() {
        this(share -> {});
    }

    /** {@code progress} is told how much of a trace has been read, from 0 to 1, for one file after another. */
    public MotionKeys(DoubleConsumer progress) {
        traces = new TraceKeys(progress);
    }

    /**
     * Reads entry number {@code index}, leaving its other keys and {@link Section#finish} to the caller.
     *
     * @param stationsM those that may serve its users. A trace's coverage counts from each, and a group's region from the first
     */
    public Motion read(Section entry, int index, Vector3D... stationsM) {
        refuseMixedKinds(entry);
        Optional<String> id = entry.optional("id").map(MotionKeys::id);
        Optional<Route> route = entry.optional("position_m")
                .map(position -> Route.standing(new Vector3D(position.numbers(3, Range.COORDINATE))))
                .or(() -> entry.optional("waypoints").map(MotionKeys::waypoints));
        if (route.isPresent()) {
            return new Single(new Mover(id.orElse("user" + index), route.get()), entry.has("waypoints"));
        }
        if (entry.optional("trace").isPresent()) {
            return traces.users(entry.section("trace", "file"), id.orElse(""), stationsM);
        }
        entry.optional("paths"); // For the hint at a misspelt key.
        return GroupKeys.read(entry, id.orElse(index == 0 ? "u" : "g" + index + "u"), stationsM[0]);
    }

    /**
     * The axes of a scenario's geographic traces, if it has any.
     *
     * @throws InputException if two of them differ
     */
    public Optional<MapAxes> mapAxes(Node scenario) {
        Optional<MapAxes> shared = Optional.empty();
        for (Section entry : Section.of(scenario).sections("users", List.of())) {
            if (entry.has("trace")) {
                Section keys = entry.section("trace", "file");
                Optional<MapAxes> own = traces.axes(keys);
                if (shared.isPresent() && own.isPresent() && !own.equals(shared)) {
                    throw keys.error(
                            "origin",
                            "stations by latitude need one map, but an earlier trace has the origin "
                                    + shared.get().origin()
                                    + "; give every trace that origin, and the same x and y in offset_m");
                }
                shared = shared.or(() -> own);
            }
        }
        return shared;
    }

    /**
     * The scenario with its traces on the map of its buildings, or of its stations if those are given by latitude. Both
     * stand on the plane z = 0, so users must not sink below it with the Earth's curvature. Geographic traces that have
     * no origin get the buildings'.
     */
    public Node onOneMap(Node scenario) {
        if (!MapStations.areIn(scenario) && scenario.at(BuildingKeys.KEY).isEmpty()) {
            return scenario;
        }
        Optional<Node> origin = scenario.at(BuildingKeys.KEY + ".origin");
        Node changed = scenario;
        for (String entry : MapStations.entries(scenario, "users").toList()) {
            if (scenario.at(entry + ".trace").isPresent()) {
                String flat = entry + ".trace.flat_earth";
                changed = changed.set(flat, scenario.at(flat).orElse(Node.word("true")));
                Section keys = MapStations.section(changed, entry).section("trace", "file");
                if (origin.isPresent()
                        && !keys.has("origin")
                        && traces.axes(keys).isPresent()) {
                    changed = changed.set(entry + ".trace.origin", origin.get());
                }
            }
        }
        return changed;
    }

    /** The reader of maps that shares these traces' axes. */
    public BuildingKeys buildings() {
        return buildings;
    }

    TraceKeys traces() {
        return traces;
    }

    /** The reader of a ray tracer's files. */
    public PathKeys paths() {
        return paths;
    }

    /** Whether {@code key} is one of those that {@link #read} reads. */
    static boolean reads(String key) {
        return key.equals("id") || KINDS.stream().anyMatch(keys -> keys.contains(key));
    }

    static void refuseMixedKinds(Section entry) {
        List<String> written = KINDS.stream()
                .flatMap(keys -> keys.stream().filter(entry::has).limit(1))
                .toList();
        if (written.size() > 1) {
            throw entry.error(
                    written.get(1),
                    "cannot be used with '" + written.get(0) + "'; an entry is one user (position_m or waypoints),"
                            + " a group (count, region, mobility), a trace or a file of paths");
        }
    }

    /** The name of a user or a station. */
    public static String id(Value value) {
        String id = value.text();
        if (!id.equals(id.strip()) || id.chars().anyMatch(Character::isISOControl)) {
            throw value.expected("a name on one line, with no space at either end");
        }
        return id;
    }

    private static Route waypoints(Value list) {
        Samples points = new Samples();
        for (Value item : list.items("a list of [time_s, x_m, y_m, z_m]")) {
            double[] point = item.numbers(4, Range.COORDINATE);
            double timeS = item.items("a list").get(0).number(TIME_S);
            if (points.size() > 0 && timeS < points.endS()) {
                throw item.error(
                        "time goes back from " + Decimal.exact(points.endS()) + " s to " + Decimal.exact(timeS) + " s");
            }
            points.add(timeS, new Vector3D(point[1], point[2], point[3]));
        }
        List<Leg> legs = points.route(false).lasting().legs().toList();
        if (legs.isEmpty()) {
            throw list.error("needs waypoints at two different times; for a user who stands still, use position_m");
        }
        return legs::iterator;
    }
}
