package slewsim.internal.report.replay;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.input.Numbers;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.radio.propagation.PathSet;
import slewsim.internal.results.store.Json;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.results.tables.Recorder;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioStation;
import slewsim.internal.scenario.Timing;
import slewsim.internal.sim.record.AntennaMove;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.FrameStart;
import slewsim.internal.sim.record.Handover;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.internal.sim.record.UserRecord;

/**
 * Writes {@value SavedReplay#FILE}: the scenery, and the frames of a window, as many as fit in a page. Its fields are in
 * {@code src/browser/types/replay.d.ts}. A frame may have hundreds of users and slots, so these are lists of values without
 * names. Stations go by their indices, and what they share, or keep from the last frame, is written once.
 */
public final class ReplayRecorder implements Recorder {
    private final ResultFolder folder;
    private final Scenario scenario;
    private final Window window;
    private final Json stations;
    private final List<String> buildings;
    private final List<String> frames = new ArrayList<>();
    private final Map<String, StationTrack> tracks = new HashMap<>();
    private final List<Handover> handovers = new ArrayList<>();

    /** The new station of each user whose handover is not over. It may have begun before the window. */
    private final Map<String, String> targets = new HashMap<>();

    private long room = SavedReplay.FRAME_BYTES;

    public ReplayRecorder(ResultFolder folder, Scenario scenario, Window window) {
        this.folder = folder;
        this.scenario = scenario;
        this.window = window;
        folder.reserve(Stream.of(SavedReplay.FILE));
        for (ScenarioStation station : scenario.stations()) {
            tracks.put(station.id(), new StationTrack(tracks.size(), !Scenery.hasRoundBeam(station.hardware())));
        }
        Json all = Scenery.stations(scenario.stations());
        stations = takeRoom(all.line()) ? all : Scenery.stations(List.of());
        buildings = Scenery.buildings(scenario, room / 4);
        buildings.forEach(this::takeRoom);
    }

    @Override
    public void handedOver(Handover handover) {
        handovers.add(handover);
        targets.put(handover.user(), handover.to());
    }

    @Override
    public void frameStarted(FrameStart start) {
        if (keeps(start.frame())) {
            track(start.station()).start(start);
        }
    }

    @Override
    public void antennaCommanded(AntennaMove move) {
        track(move.station()).add(move);
    }

    @Override
    public void slotEnded(SlotRecord slot) {
        track(slot.station()).add(slot);
    }

    @Override
    public void frameEnded(FrameRecord frame) {
        if (keeps(frame.frame())) {
            String text = new Json()
                    .with("frame", frame.frame())
                    .with("time_s", frame.timeS())
                    .with("users", frame.users().stream().map(user -> json(user, frame.lengthS())))
                    .with("handovers", handovers.stream().map(this::json))
                    .with(
                            "stations",
                            frame.stations().stream()
                                    .map(station -> track(station.id()).end(station, frame)))
                    .line();
            if (takeRoom(text)) {
                frames.add(text);
            }
        }
        handovers.clear();
        if (!targets.isEmpty()) {
            Stream<UserRecord> waiting =
                    frame.users().stream().filter(user -> user.station().isEmpty());
            targets.keySet().retainAll(waiting.map(UserRecord::id).collect(Collectors.toSet()));
        }
    }

    @Override
    public void finish() {
        Json replay = Json.versioned()
                .with("frame_s", scenario.frameS())
                .with("cut_short", room < 0)
                .with(stations)
                .withIf(!buildings.isEmpty(), "buildings", buildings.stream().map(Json.Raw::new))
                .with("frames", frames.stream().map(Json.Raw::new));
        folder.write(SavedReplay.FILE, replay.line() + "\n");
    }

    private List<Object> json(UserRecord user, double lengthS) {
        boolean blocked = !user.link().lineOfSight();
        boolean leaves = user.presentS() < lengthS;
        boolean waits = user.station().isEmpty();
        int station = track(waits ? Objects.requireNonNull(targets.get(user.id())) : user.station()).index;
        List<Object> values = new ArrayList<>(
                List.of(user.id(), station, Scenery.rounded(3, user.positionM().toArray())));
        PathSet paths = user.link().paths();
        if (blocked || leaves || waits || paths != null) {
            values.add(new Json()
                    .with("rays", Optional.ofNullable(paths).map(Scenery::rays))
                    .withIf(blocked, "los", false)
                    .withIf(leaves, "leaves_s", StationTrack.brief(user.presentS()))
                    .withIf(waits, "waiting", true));
        }
        return values;
    }

    private Json json(Handover handover) {
        return new Json()
                .with("user", handover.user())
                .with("from", track(handover.from()).index)
                .with("to", track(handover.to()).index)
                .with("lead_db", Json.brief(Decibels.of(handover.toSnrPerWatt() / handover.fromSnrPerWatt()), 4))
                .with("ping_pong", handover.pingPong());
    }

    private boolean keeps(long frame) {
        return room >= 0 && window.holds(frame, scenario.timing());
    }

    private StationTrack track(String station) {
        return Objects.requireNonNull(tracks.get(station));
    }

    /** Whether a text still fits. Once one does not, none does. */
    private boolean takeRoom(String text) {
        room -= text.getBytes(StandardCharsets.UTF_8).length + 1;
        return room >= 0;
    }

    /**
     * The stretch of a run that its replay is to keep.
     *
     * @param toS may be infinite
     */
    public record Window(double fromS, double toS) {
        /** From the start, for as long as there is room. */
        public static final Window WHOLE = new Window(0, Double.POSITIVE_INFINITY);

        /** Reads {@code FROM}, {@code FROM:TO} or {@code :TO}; empty if the text is none of them, or no time lies in it. */
        public static Optional<Window> parse(String text) {
            String[] ends = (text.strip() + (text.contains(":") ? "" : ":")).split(":", 2);
            double fromS = ends[0].isEmpty() ? WHOLE.fromS : Numbers.orNaN(ends[0]);
            double toS = ends[1].isEmpty() ? WHOLE.toS : Numbers.orNaN(ends[1]);
            return Optional.of(new Window(fromS, toS)).filter(window -> !text.isBlank() && fromS >= 0 && fromS < toS);
        }

        /** Whether any part of a frame lies in the window. */
        public boolean holds(long frame, Timing timing) {
            return frame >= firstFrame(timing) && frame * timing.frameNanos() < Nanos.nearest(toS);
        }

        public long firstFrame(Timing timing) {
            return Nanos.nearest(fromS) / timing.frameNanos();
        }
    }
}
