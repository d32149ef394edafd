package slewsim.internal.report.replay;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.input.Numbers;
import slewsim.internal.numeric.Nanos;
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

/** Writes {@value SavedReplay#FILE}: the stations, and the frames of a window, as many as fit in a page. */
public final class ReplayRecorder implements Recorder {
    private final ResultFolder folder;
    private final Scenario scenario;
    private final Window window;
    private final ReplayWriter writer;
    private final Set<String> roundBeams;
    private final List<String> frames = new ArrayList<>();

    /** Of the frame under way, by station; empty if the replay does not keep it. */
    private final Map<String, StationTrack> tracks = new HashMap<>();

    private final List<Handover> handovers = new ArrayList<>();

    /** The new station of each user whose handover is not over. It may have begun before the window. */
    private final Map<String, String> targets = new HashMap<>();

    private final List<String> buildings;
    private final Json stations;
    private long room = SavedReplay.FRAME_BYTES;

    public ReplayRecorder(ResultFolder folder, Scenario scenario, Window window) {
        this.folder = folder;
        this.scenario = scenario;
        this.window = window;
        this.writer = new ReplayWriter(scenario.stations());
        this.roundBeams = scenario.stations().stream()
                .filter(station -> ReplayWriter.hasRoundBeam(station.hardware()))
                .map(ScenarioStation::id)
                .collect(Collectors.toSet());
        folder.reserve(Stream.of(SavedReplay.FILE));
        Json all = writer.stations();
        this.stations = takeRoom(all.line()) ? all : new ReplayWriter(List.of()).stations();
        this.buildings = PlaceWriter.buildings(scenario, room / 4);
        buildings.forEach(this::takeRoom);
    }

    @Override
    public void handedOver(Handover handover) {
        handovers.add(handover);
        targets.put(handover.user(), handover.to());
    }

    @Override
    public void frameStarted(FrameStart start) {
        if (room >= 0 && window.holds(start.frame(), scenario.timing())) {
            tracks.put(start.station(), new StationTrack(start, !roundBeams.contains(start.station())));
        }
    }

    @Override
    public void antennaCommanded(AntennaMove move) {
        StationTrack track = tracks.get(move.station());
        if (track != null) {
            track.add(move);
        }
    }

    @Override
    public void slotEnded(SlotRecord slot) {
        StationTrack track = tracks.get(slot.station());
        if (track != null) {
            track.add(slot);
        }
    }

    @Override
    public void frameEnded(FrameRecord frame) {
        if (!tracks.isEmpty()) {
            keep(frame);
        }
        tracks.clear();
        handovers.clear();
        if (!targets.isEmpty()) {
            targets.keySet()
                    .retainAll(frame.users().stream()
                            .filter(ReplayWriter::waits)
                            .map(UserRecord::id)
                            .collect(Collectors.toSet()));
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

    private void keep(FrameRecord frame) {
        List<StationTrack> inOrder = frame.stations().stream()
                .map(station -> Objects.requireNonNull(tracks.get(station.id())))
                .toList();
        inOrder.forEach(track -> track.end(frame.lengthS()));
        String text = writer.frame(new ReplayWriter.Frame(frame, inOrder, handovers, targets));
        if (takeRoom(text)) {
            frames.add(text);
        }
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
