package slewsim.internal.results.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.ServerLoad;
import slewsim.internal.sim.record.StationFrame;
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
        boolean leftDevice = task.localBits() + task.offloadedBits() > (1 - 1e-6) * task.bits();
        missedThere += task.outcome() == TaskRecord.Outcome.MISSED && leftDevice ? 1 : 0;
    }

    /** {@code blind} is whether the objective ignores the server. */
    void report(long frames, boolean blind, Map<Metric, Double> values, List<String> warnings) {
        values.put(Metric.SERVER_UTILISATION, utilisation / frames);
        values.put(Metric.SERVER_BACKLOG, backlogBits / frames);
        List<String> signs = new ArrayList<>();
        IntStream.range(0, busyFrames.length)
                .boxed()
                .max(Comparator.comparingDouble(s -> busyFrames[s]))
                .filter(s -> busyFrames[s] > SATURATED * frames)
                .ifPresent(s -> signs.add(
                        (last.size() == 1 ? "it" : "that of " + last.get(s).id()) + " computes "
                                + Words.percent(busyFrames[s] / frames) + " of the time, and ends with "
                                + Words.quantity(last.get(s).server().backlogBits(), "bit") + " waiting"));
        if (missedThere > FEW * ended) {
            signs.add(Words.count(missedThere, "task") + " left the device in time, only to be missed at the server");
        }
        if (!signs.isEmpty()) {
            warnings.add("the edge server is overloaded: " + String.join("; ", signs)
                    + (blind ? ". This objective does not see the server; objective: deadlines does" : ""));
        }
    }
}
