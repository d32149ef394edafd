package slewsim.internal.results.metrics;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.UserRecord;

/**
 * Warns when batteries run out, in the warm-up too. One counts as empty once it holds less than the device has spent in
 * a single frame, since a device that can finish no task with the rest may keep it for good.
 */
final class Batteries {
    private final Map<String, Double> mostSpentJ = new HashMap<>();
    private final Set<String> empty = new HashSet<>();
    private long emptied;
    private String first = "";

    void add(FrameRecord frame) {
        for (UserRecord user : frame.users()) {
            if (Double.isFinite(user.batteryJ())) {
                double neededJ = mostSpentJ.getOrDefault(user.id(), 0.0);
                if (user.backlogBits() > 0 && (user.batteryJ() == 0 || user.batteryJ() < neededJ * (1 - 1e-6))) {
                    markEmpty(user.id(), frame.timeS());
                }
                mostSpentJ.merge(user.id(), user.energyJ(), Math::max);
            }
        }
    }

    void retire(String user) {
        mostSpentJ.remove(user);
        empty.remove(user);
    }

    void report(List<String> warnings) {
        if (emptied > 0) {
            warnings.add("the battery runs out for " + Words.count(emptied, "user") + ", first for " + first
                    + "; an empty device stops, so the results depend on duration_s and device.battery_j");
        }
    }

    private void markEmpty(String user, double timeS) {
        if (empty.add(user) && emptied++ == 0) {
            first = user + " at " + Words.quantity(timeS, "s");
        }
    }
}
