package slewsim.internal.results.metrics;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.StationFrame;
import slewsim.internal.sim.record.UserRecord;

/** How much of the air time goes to each station's busiest user. It counts frames in which several of its users want some. */
final class AirShares {
    private static final double MOST = 0.9;

    private record Leader(String user, double airS) {}

    /** By user and station, for the users who may still take part. */
    private final Map<String, Map<String, Double>> airS = new HashMap<>();

    /** By station. */
    private final Map<String, Leader> leaders = new LinkedHashMap<>();

    /** If so, a user may take all the air time just because no other needs it. */
    private final boolean followsDeadlines;

    private double totalS;

    AirShares(boolean followsDeadlines) {
        this.followsDeadlines = followsDeadlines;
    }

    void add(FrameRecord frame) {
        for (StationFrame station : frame.stations()) {
            if (station.users().stream().filter(user -> user.backlogBits() > 0).count() > 1) {
                station.users().forEach(user -> add(station.id(), user));
            }
        }
    }

    private void add(String station, UserRecord user) {
        double slotS = user.slotS();
        if (slotS > 0) {
            totalS += slotS;
            double ownS = airS.computeIfAbsent(user.id(), id -> new HashMap<>()).merge(station, slotS, Double::sum);
            Leader leader = leaders.get(station);
            if (leader == null || ownS > leader.airS()) {
                leaders.put(station, new Leader(user.id(), ownS));
            }
        }
    }

    void retire(String user) {
        airS.remove(user);
    }

    void report(Map<Metric, Double> values, List<String> warnings) {
        double share = leaders.values().stream().mapToDouble(Leader::airS).sum() / totalS;
        values.put(Metric.TOP_AIR_SHARE, share);
        if (share > MOST && !followsDeadlines) {
            String who =
                    leaders.size() == 1 ? leaders.values().iterator().next().user() : "one user at each station";
            warnings.add(
                    who + " takes " + Words.percent(share)
                            + " of the air time, so policies may tie on one user's link; see objective: proportional_fair and device.min_bits");
        }
    }
}
