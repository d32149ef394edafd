package slewsim.internal.scenario.motion;

import static slewsim.internal.trace.option.TraceOption.FLAT_EARTH;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.limit.Heap;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Mover;
import slewsim.internal.mobility.Route;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.trace.Replay;
import slewsim.internal.trace.Selection;
import slewsim.internal.trace.Trace;
import slewsim.internal.trace.option.TraceOptions;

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

    private record Reading(Path file, TraceOptions options) {}

    /**
     * All that a trace's motion depends on. The stations' places matter only to a limited coverage.
     *
     * @param mayLift whether no offset is written, so that heights above sea level may be brought to the ground
     */
    private record Replaying(
            Reading reading, Replay replay, boolean mayLift, List<Vector3D> stationsM, double mastM, String prefix) {}

    private final Map<Reading, Trace> traces = new HashMap<>();
    private final Map<Replaying, TraceMotion> replays = new HashMap<>();
    private final BuildingKeys buildings = new BuildingKeys(this);
    private final PathKeys paths = new PathKeys();
    private final DoubleConsumer progress;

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
        this.progress = progress;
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
            return new Single(
                    new Mover(id.orElse("user" + index), route.get()),
                    entry.optional("waypoints").isPresent());
        }
        if (entry.optional("trace").isPresent()) {
            return replayed(entry.section("trace", "file"), id.orElse(""), stationsM);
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
                Vector3D offsetM = Replay.read(keys).offsetM();
                Optional<MapAxes> own = load(new Reading(keys.file("file"), TraceOptions.read(keys)))
                        .origin()
                        .map(origin -> new MapAxes(origin, new Vector3D(offsetM.getX(), offsetM.getY(), 0)));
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

    /** The reader of maps that shares these traces' axes. */
    public BuildingKeys buildings() {
        return buildings;
    }

    /** The reader of a ray tracer's files. */
    public PathKeys paths() {
        return paths;
    }

    /** Whether {@code key} is one of those that {@link #read} reads. */
    static boolean reads(String key) {
        return key.equals("id") || KINDS.stream().anyMatch(keys -> keys.contains(key));
    }

    /** A trace for a station that is still to be placed, so that any heights above sea level come down to the ground. */
    Selection selectOnGround(Section keys) {
        Replaying replaying = replaying(keys, "", Vector3D.ZERO);
        Replay replay = replaying.replay();
        Trace trace = load(replaying.reading());
        boolean lifts = replaying.mayLift() && !trace.heightsFromGround() && !trace.canonical();
        double liftM = lifts ? SeaLevel.liftM(lowestM(trace, replay, Vector3D.ZERO)) : 0;
        return replay.lifted(liftM).select(trace, Vector3D.ZERO);
    }

    /** Selecting takes a pass over a trace's users, so the runs of a study share its result. */
    private synchronized TraceMotion replayed(Section keys, String prefix, Vector3D... stationsM) {
        Replaying replaying = replaying(keys, prefix, stationsM);
        TraceMotion motion = replays.computeIfAbsent(replaying, first -> replayed(replaying, stationsM));
        if (motion.liftM() != 0) {
            keys.record("offset_m", Node.of(new double[] {0, 0, motion.liftM()}));
        }
        return motion;
    }

    private TraceMotion replayed(Replaying how, Vector3D... stationsM) {
        Trace trace = load(how.reading());
        double liftM = 0;
        if (how.mayLift() && !trace.heightsFromGround() && trace.origin().isPresent()) {
            double lowestM = lowestM(trace, how.replay(), stationsM);
            boolean onMap = how.reading().options().is(FLAT_EARTH, true);
            liftM = SeaLevel.differs(lowestM, how.mastM(), onMap) ? SeaLevel.liftM(lowestM) : 0;
        }
        Selection selection = how.replay().lifted(liftM).select(trace, stationsM);
        return new TraceMotion(selection, how.reading().file(), how.prefix(), liftM, how.mastM());
    }

    /** A flight may touch the ground only outside the part that is replayed. */
    private static double lowestM(Trace trace, Replay replay, Vector3D... stationsM) {
        return replay.atAnyTime().select(trace, stationsM).lowestM();
    }

    /** Reads a {@code trace} section, refusing its unknown keys before the file, which may be large, is opened. */
    private static Replaying replaying(Section keys, String prefix, Vector3D... stationsM) {
        Reading reading = new Reading(keys.file("file"), TraceOptions.read(keys));
        Replay replay = Replay.read(keys);
        keys.finish();
        return new Replaying(
                reading,
                replay,
                !keys.has("offset_m"),
                Double.isInfinite(replay.coverageM()) ? List.of() : List.of(stationsM),
                Arrays.stream(stationsM).mapToDouble(Vector3D::getZ).max().orElseThrow(),
                prefix);
    }

    /** Each file is read once for each way of reading it, however many scenarios replay it. */
    private synchronized Trace load(Reading reading) {
        return traces.computeIfAbsent(
                new Reading(reading.file().toAbsolutePath().normalize(), reading.options()),
                key -> Trace.read(reading.file(), reading.options(), Heap.available(), progress));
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
        List<Leg> legs = new ArrayList<>();
        Leg last = null;
        for (Value item : list.items("a list of [time_s, x_m, y_m, z_m]")) {
            double[] point = item.numbers(4, Range.COORDINATE);
            double timeS = item.items("a list").get(0).number(TIME_S);
            Vector3D atM = new Vector3D(point[1], point[2], point[3]);
            if (last != null && timeS < last.endS()) {
                throw item.error(
                        "time goes back from " + Decimal.exact(last.endS()) + " s to " + Decimal.exact(timeS) + " s");
            }
            last = last == null ? new Leg(timeS, timeS, atM, atM) : new Leg(last.endS(), timeS, last.toM(), atM);
            if (last.endS() > last.startS()) {
                legs.add(last);
            }
        }
        if (legs.isEmpty()) {
            throw list.error("needs waypoints at two different times; for a user who stands still, use position_m");
        }
        return List.copyOf(legs)::iterator;
    }
}
