package slewsim.internal.results.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Handover;
import slewsim.internal.sim.record.UserRecord;

/** The handovers after the warm-up, and what the stations' users cost each other. */
final class NetworkTotals {
    private long handovers;
    private long pingPongs;
    private double lossBits;

    /** Those of the frame under way, which count once it has ended. */
    private final List<Handover> pending = new ArrayList<>();

    void add(Handover handover) {
        pending.add(handover);
    }

    void add(FrameRecord frame) {
        handovers += pending.size();
        pingPongs += pending.stream().filter(Handover::pingPong).count();
        pending.clear();
        lossBits += frame.sum(UserRecord::interferenceLossBits);
    }

    void report(double seconds, Map<Metric, Double> values) {
        values.put(Metric.HANDOVERS, (double) handovers);
        values.put(Metric.PING_PONGS, (double) pingPongs);
        values.put(Metric.INTERFERENCE_LOSS, lossBits / seconds);
    }
}
