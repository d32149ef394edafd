package slewsim.internal.results.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.StationFrame;
import slewsim.internal.sim.record.StationFrame.ServerLoad;
import slewsim.internal.sim.record.TaskRecord;

/** The edge servers' load after the warm-up, and what it cost. */
final class ServerTotals {
    /** A server that computes for more of the time than this is taken to be overloaded. */
    private static final double SATURATED = 0.95;

    /** Fewer tasks than this share are not worth a warning. */
    private static final double FEW = 0.01;

    private double utilisation;
    private double backlogBits;
    private double[] busyFrames = {};
    private List<StationFrame> last = List.of();
    private long ended;
    private long missedThere;

    void add(FrameRecord frame) {
        ServerLoad load = frame.server();
        utilisation += load.utilisation();
        backlogBits += load.backlogBits();
        last = frame.stations();
        busyFrames = Arrays.copyOf(busyFrames, last.size());
        Arrays.setAll(busyFrames, s -> busyFrames[s] + last.get(s).server().utilisation());
    }

    void ended(TaskRecord task) {
        ended++;
        boolean leftDevice = task.localBits() + task.offloadedBits() > (1 - 1e-12) * task.bits();
        missedThere += task.outcome() == TaskRecord.Outcome.MISSED && leftDevice ? 1 : 0;
    }

    /** {@code blind} is whether the objective ignores the server. */
    void report(long frames, boolean blind, Map<Metric, Double> values, List<String> warnings) {
        values.put(Metric.SERVER_UTILISATION, utilisation / frames);
        values.put(Metric.SERVER_BACKLOG, backlogBits / frames);
        OptionalInt busiest =
                IntStream.range(0, busyFrames.length).reduce((a, b) -> busyFrames[b] > busyFrames[a] ? b : a);
        if (busiest.isEmpty()) {
            return;
        }
        StationFrame station = last.get(busiest.getAsInt());
        double busyShare = busyFrames[busiest.getAsInt()] / frames;
        String load = (last.size() == 1 ? "it" : "that of " + station.id()) + " computes " + Words.percent(busyShare)
                + " of the time";
        String late = missedThere > FEW * ended
                ? Words.count(missedThere, "task") + " left the device in time, only to be missed at the server"
                : "";
        if (busyShare > SATURATED) {
            warnings.add("the edge server is overloaded: " + load + ", and ends with "
                    + Words.quantity(station.server().backlogBits(), "bit") + " waiting"
                    + (late.isEmpty() ? "" : "; " + late)
                    + (blind ? ". This objective does not see the server; objective: deadlines does" : ""));
        } else if (!late.isEmpty()) {
            warnings.add(late + ", although " + load + ": they reached it too near their deadlines"
                    + (blind
                            ? ", which this objective does not see; set objective: deadlines, with a frame_s of a tenth of the shortest deadline"
                            : "; shorten frame_s, or raise edge.cpu_hz"));
        }
    }
}
