package slewsim.internal.results.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import slewsim.internal.sim.record.ServerLoad;
import slewsim.internal.sim.record.TaskRecord;

/** The edge server's load after the warm-up, and what it cost. */
final class ServerTotals {
    /** A server that computes for more of the time than this is taken to be overloaded. */
    private static final double SATURATED = 0.95;

    /** Fewer tasks than this share are not worth a warning. */
    private static final double FEW = 0.01;

    private double utilisation;
    private double backlogBits;
    private double lastBacklogBits;
    private long ended;
    private long missedThere;

    void add(ServerLoad load) {
        utilisation += load.utilisation();
        backlogBits += load.backlogBits();
        lastBacklogBits = load.backlogBits();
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
        if (utilisation > SATURATED * frames) {
            signs.add("it computes " + Words.percent(utilisation / frames) + " of the time, and ends with "
                    + Words.quantity(lastBacklogBits, "bit") + " waiting");
        }
        if (missedThere > FEW * ended) {
            signs.add(Words.count(missedThere, "task") + " left the device in time, only to be missed at the server");
        }
        if (!signs.isEmpty()) {
            warnings.add("the edge server is overloaded: " + String.join("; ", signs)
                    + (blind ? ". This objective does not see the server; objective: deadlines does" : ""));
        }
    }
}
