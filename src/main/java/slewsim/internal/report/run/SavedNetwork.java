package slewsim.internal.report.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.results.tables.NetworkTables;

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
            Section keys = given.node() instanceof Node.Mapping ? new Section(given) : null;
            List<Value> entries = keys == null ? given.items("a list of stations") : overrides(keys);
            Path table = folder.resolve(NetworkTables.STATIONS);
            long count = keys == null ? entries.size() : laidOut(keys, table, frames);
            if (count == 0) {
                throw given.expected("a station");
            }
            return new SavedNetwork(
                    StationSeries.read(table, count, frames, warmupFrames),
                    lanes(folder.resolve(NetworkTables.HANDOVERS), frames),
                    entries.stream()
                            .flatMap(entry -> new Section(entry).section("policy").optional("name").stream())
                            .map(Value::text)
                            .toList());
        });
    }

    /** A file of sites may be gone, so those stations are counted in the results. */
    private static long laidOut(Section layout, Path table, FrameSeries frames) {
        return layout.has("file")
                ? Math.max(1, SavedRow.count(table) / frames.frames())
                : count(layout, "sites") * count(layout, "sectors");
    }

    private static long count(Section layout, String key) {
        return layout.required(key).integer(1, Integer.MAX_VALUE);
    }

    private static List<Value> overrides(Section layout) {
        return layout.optional("overrides").stream()
                .flatMap(byId -> byId.node().entries().keySet().stream().map(new Section(byId)::required))
                .toList();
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
