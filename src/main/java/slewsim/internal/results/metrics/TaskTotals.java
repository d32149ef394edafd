package slewsim.internal.results.metrics;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import slewsim.TaskResult.Outcome;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.StationFrame;
import slewsim.internal.sim.record.StationFrame.ServerLoad;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.sim.record.UserRecord;

/** What became of the tasks that arrived after the warm-up, and the edge servers' load. Each task is reported once. */
final class TaskTotals {
    /** A server that computes for more of the time than this is taken to be overloaded. */
    private static final double SATURATED = 0.95;

    /** Fewer tasks than this share are not worth a warning. */
    private static final double FEW = 0.01;

    final Quantiles latencies = new Quantiles();
    long arrived;

    private final Map<Outcome, Double> counts = new EnumMap<>(Outcome.class);
    private final double frameLengthS;

    /** Whether the objective sees neither deadlines nor the server. */
    private final boolean blind;

    private final double[] busyFrames;
    private List<StationFrame> last = List.of();
    private boolean hasMinimums;
    private long ended;
    private long dueWithinFrame;
    private long missedWithinFrame;
    private long missedAtServer;
    private double completedBits;
    private double latencySumS;
    private double backlogBits;
    private double serverBacklogBits;
    private double utilisation;

    TaskTotals(Scenario scenario) {
        frameLengthS = scenario.frameS();
        blind = !scenario.objective().kind().countsTasks();
        busyFrames = new double[scenario.stations().size()];
    }

    void ended(TaskRecord task) {
        ended++;
        counts.merge(task.outcome(), 1.0, Double::sum);
        dueWithinFrame += task.deadlineS() < frameLengthS ? 1 : 0;
        if (task.outcome() == Outcome.MISSED) {
            missedWithinFrame += task.deadlineS() < frameLengthS ? 1 : 0;
            missedAtServer += task.localBits() + task.offloadedBits() > (1 - 1e-12) * task.bits() ? 1 : 0;
        } else if (task.outcome() == Outcome.COMPLETED) {
            latencies.add(task.latencyS());
            latencySumS += task.latencyS();
            completedBits += task.bits();
        }
    }

    void add(FrameRecord frame) {
        ServerLoad load = frame.server();
        backlogBits += frame.backlogBits();
        serverBacklogBits += load.backlogBits();
        utilisation += load.utilisation();
        last = frame.stations();
        Arrays.setAll(busyFrames, s -> busyFrames[s] + last.get(s).server().utilisation());
        for (UserRecord user : frame.users()) {
            hasMinimums |= user.device().minBits() > 0 && Double.isFinite(user.backlogBits());
        }
    }

    void report(long frames, Map<Metric, Double> values, List<String> warnings) {
        double completed = counts.getOrDefault(Outcome.COMPLETED, 0.0);
        double missed = counts.getOrDefault(Outcome.MISSED, 0.0);
        double dropped = missed + counts.getOrDefault(Outcome.ABANDONED, 0.0);
        values.put(Metric.TASKS_ARRIVED, (double) arrived);
        values.put(Metric.TASKS_COMPLETED, completed);
        values.put(Metric.TASKS_DROPPED, dropped);
        values.put(Metric.TASKS_PENDING, counts.getOrDefault(Outcome.PENDING, 0.0));
        values.put(Metric.DEADLINE_MISSES, missed);
        values.put(Metric.DEADLINE_MISS_SHARE, missed / (completed + missed));
        values.put(Metric.IN_TIME_SHARE, completed / (completed + dropped));
        values.put(Metric.GOODPUT, completedBits / (frames * frameLengthS));
        values.put(Metric.LATENCY_MEAN, latencySumS / completed);
        values.put(Metric.LATENCY_P50, latencies.percentile(50));
        values.put(Metric.LATENCY_P95, latencies.percentile(95));
        values.put(Metric.LATENCY_P99, latencies.percentile(99));
        values.put(Metric.LATENCY_MAX, latencies.percentile(100));
        values.put(Metric.BACKLOG, backlogBits / frames);
        values.put(Metric.SERVER_BACKLOG, serverBacklogBits / frames);
        values.put(Metric.SERVER_UTILISATION, utilisation / frames);
        if (arrived == 0) {
            warnings.add("no task arrives after the warm-up; check the workload,"
                    + " whose model host gets tasks only inside a host simulation");
        }
        IntStream.range(0, last.size())
                .reduce((a, b) -> busyFrames[b] > busyFrames[a] ? b : a)
                .ifPresent(busiest -> warnOfServer(last.get(busiest), busyFrames[busiest] / frames, warnings));
        if (hasMinimums && !blind) {
            warnings.add("objective: deadlines serves tasks by their deadlines, and does not keep device.min_bits"
                    + " for users with tasks; min_bits_missed still counts their frames below it");
        }
        if ((blind ? dueWithinFrame : missedWithinFrame) > 0) {
            String advice = blind
                    ? ", and this objective spreads its work over that frame; shorten frame_s, or set objective: deadlines"
                    : "; shorten frame_s";
            warnings.add(Words.count(dueWithinFrame, "task") + " had a deadline shorter than a frame, and "
                    + missedWithinFrame + " of them missed it: a task waits for the next frame's plan" + advice);
        }
    }

    private void warnOfServer(StationFrame station, double busyShare, List<String> warnings) {
        String load = (last.size() == 1 ? "it" : "that of " + station.id()) + " computes " + Words.percent(busyShare)
                + " of the time";
        String late = missedAtServer > FEW * ended
                ? Words.count(missedAtServer, "task") + " left the device in time, only to be missed at the server"
                : "";
        if (busyShare > SATURATED) {
            warnings.add("the edge server is overloaded: " + load + ", and ends with "
                    + Words.quantity(station.server().backlogBits(), "bit") + " waiting"
                    + (late.isEmpty() ? "" : "; " + late)
                    + (blind ? ". This objective does not see the server; objective: deadlines does" : ""));
        } else if (!late.isEmpty()) {
            String advice = blind
                    ? ", which this objective does not see; set objective: deadlines, with a frame_s of a tenth of the shortest deadline"
                    : "; shorten frame_s, or raise edge.cpu_hz";
            warnings.add(late + ", although " + load + ": they reached it too near their deadlines" + advice);
        }
    }
}
