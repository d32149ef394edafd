package slewsim.internal.report.run;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Section;
import slewsim.internal.results.tables.RunTables;

/**
 * What only a run with {@code stations} has.
 *
 * @param lanes the frames with a handover, and with a ping-pong; a lane without any is left out
 * @param ownPolicies the names of the policies that stations have of their own
 */
record SavedNetwork(StationSeries stations, List<Chart.Line> lanes, List<String> ownPolicies) {
    /** Empty if the saved scenario has {@code station}. */
    static Optional<SavedNetwork> read(Path folder, Section scenario, FrameSeries frames, long warmupFrames) {
        return scenario.optional("stations").map(given -> {
            // A table of sites may be gone, so the stations are counted in the results.
            Path table = folder.resolve(RunTables.STATIONS);
            long count = (long) Math.ceil(Math.max(1.0, (double) SavedRow.count(table) / frames.frames()));
            Collection<Node> entries = given.node()
                    .child("overrides")
                    .map(byId -> byId.entries().values())
                    .orElse(given.node().items());
            return new SavedNetwork(
                    StationSeries.read(table, count, frames, warmupFrames),
                    lanes(folder.resolve(RunTables.HANDOVERS), frames),
                    entries.stream()
                            .flatMap(entry -> entry.at("policy.name").stream())
                            .map(Node::text)
                            .toList());
        });
    }

    private static List<Chart.Line> lanes(Path file, FrameSeries frames) {
        EventLane handovers = new EventLane("handover", frames.step());
        EventLane pingPongs = new EventLane("ping-pong", frames.step());
        SavedRow.read(file, row -> {
            long frame = row.frame(Math.max(0, handovers.last), frames.frames() - 1);
            handovers.add(frame);
            if (row.number("ping_pong") > 0) {
                pingPongs.add(frame);
            }
        });
        return Stream.of(handovers, pingPongs)
                .filter(lane -> lane.last >= 0)
                .map(lane -> lane.line)
                .toList();
    }

    /** The frames in which something happened, however often. */
    private static final class EventLane {
        private final Chart.Line line;
        private long last = -1;

        EventLane(String label, long step) {
            line = new Chart.Line(label, FrameSeries.EVENT, new Series(step));
        }

        void add(long frame) {
            if (frame > last) {
                line.series().add(frame, 1);
            }
            last = frame;
        }
    }
}
