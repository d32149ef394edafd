package slewsim.internal.scenario.motion;

import static slewsim.internal.trace.option.TraceOption.FLAT_EARTH;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Node;
import slewsim.internal.input.Section;
import slewsim.internal.limit.ComputedList;
import slewsim.internal.limit.Heap;
import slewsim.internal.mobility.Mover;
import slewsim.internal.trace.MotionStatistics;
import slewsim.internal.trace.Replay;
import slewsim.internal.trace.Selection;
import slewsim.internal.trace.Trace;
import slewsim.internal.trace.option.TraceOptions;

/** Reads {@code trace} sections. A file is read once for each way of reading it, however many scenarios replay it. */
final class TraceKeys {
    private record Reading(Path file, TraceOptions options) {}

    /**
     * All that a trace's motion depends on. The stations' places matter only to a limited coverage.
     *
     * @param mayLift whether no offset is written, so that heights above sea level may be brought to the ground
     * @param mastM the z of the highest station
     * @param prefix goes before each id, so that two traces can share a scenario
     */
    private record Replaying(
            Reading reading, Replay replay, boolean mayLift, List<Vector3D> stationsM, double mastM, String prefix) {
        Mover renamed(Mover mover) {
            return new Mover(prefix + mover.id(), mover.route());
        }
    }

    private static final class Users extends RecordedMotion {
        private final Selection selection;
        private final double mastM;

        /** What was added to heights above sea level, without being asked for. */
        private final double liftM;

        private @Nullable List<String> warnings;

        Users(Replaying how, Selection selection) {
            super(how.reading.file, ComputedList.mapped(selection.replayed(), how::renamed), selection.spanS());
            this.selection = selection;
            mastM = how.mastM;
            liftM = how.mayLift ? selection.groundM() : 0;
        }

        /** They take a pass over the trace, so they are found once, and only if asked for. */
        @Override
        public synchronized List<String> warnings() {
            if (warnings == null) {
                MotionStatistics survey = new MotionStatistics(selection.spanned());
                Optional<String> heights =
                        SeaLevel.warning(liftM, survey.leastM().getZ() - mastM);
                warnings = survey.warnings(selection.trace(), heights.stream().toArray(String[]::new));
            }
            return warnings;
        }
    }

    private final Map<Reading, Trace> traces = new HashMap<>();
    private final Map<Replaying, Users> replays = new HashMap<>();
    private final DoubleConsumer progress;

    TraceKeys(DoubleConsumer progress) {
        this.progress = progress;
    }

    /** Selecting takes a pass over a trace's users, so the runs of a study share its result. */
    synchronized Motion users(Section keys, String prefix, Vector3D... stationsM) {
        Users users = replays.computeIfAbsent(replaying(keys, prefix, stationsM), how -> {
            boolean onMap = how.reading.options.is(FLAT_EARTH, true);
            DoublePredicate differs = lowestM -> SeaLevel.differs(lowestM, how.mastM, onMap);
            return new Users(how, select(how, load(how.reading).origin().isPresent(), differs, stationsM));
        });
        if (users.liftM != 0) {
            keys.record("offset_m", Node.of(new double[] {0, 0, users.liftM}));
        }
        return users;
    }

    /** A trace for a station that is still to be placed, so that any heights above sea level come down to the ground. */
    Selection onGround(Section keys) {
        Replaying how = replaying(keys, "", Vector3D.ZERO);
        return select(how, !load(how.reading).canonical(), lowestM -> true, Vector3D.ZERO);
    }

    /** Those of a geographic trace. */
    Optional<MapAxes> axes(Section keys) {
        Vector3D offsetM = Replay.read(keys).offsetM();
        Trace trace = load(new Reading(keys.file("file"), TraceOptions.read(keys)));
        return trace.origin().map(origin -> new MapAxes(origin, new Vector3D(offsetM.getX(), offsetM.getY(), 0)));
    }

    /** Lifts heights that may count from sea level to the ground, if the trace is {@code eligible} and its lowest z asks for it. */
    private Selection select(Replaying how, boolean eligible, DoublePredicate needsLift, Vector3D... stationsM) {
        Trace trace = load(how.reading);
        double liftM = 0;
        if (eligible && how.mayLift && !trace.heightsFromGround()) {
            // A flight may touch the ground only outside the part that is replayed.
            List<Mover> whole = how.replay.atAnyTime().select(trace, stationsM).spanned();
            double lowestM = new MotionStatistics(whole).leastM().getZ();
            liftM = needsLift.test(lowestM) ? SeaLevel.liftM(lowestM) : 0;
        }
        return how.replay.lifted(liftM).select(trace, stationsM);
    }

    /** Refuses unknown keys before the file, which may be large, is opened. */
    private static Replaying replaying(Section keys, String prefix, Vector3D... stationsM) {
        Reading reading = new Reading(keys.file("file"), TraceOptions.read(keys));
        Replay replay = Replay.read(keys);
        keys.finish();
        List<Vector3D> covering = Double.isInfinite(replay.coverageM()) ? List.of() : List.of(stationsM);
        double mastM =
                Arrays.stream(stationsM).mapToDouble(Vector3D::getZ).max().orElseThrow();
        return new Replaying(reading, replay, !keys.has("offset_m"), covering, mastM, prefix);
    }

    private synchronized Trace load(Reading reading) {
        Reading absolute = new Reading(reading.file.toAbsolutePath().normalize(), reading.options);
        return traces.computeIfAbsent(
                absolute, first -> Trace.read(reading.file, reading.options, Heap.available(), progress));
    }
}
