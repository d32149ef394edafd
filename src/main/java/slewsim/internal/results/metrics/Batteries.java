package slewsim.internal.results.metrics;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.UserRecord;

/**
 * Warns when batteries run out, in the warm-up too. One counts as empty once it holds less than the device has spent in
 * a single frame, since a device that can finish no task with the rest may keep it for good.
 */
final class Batteries {
    private final Map<String, Double> mostSpentJ = new HashMap<>();
    private final Map<String, Double> emptyAtS = new LinkedHashMap<>();

    void add(FrameRecord frame) {
        for (UserRecord user : frame.users()) {
            if (Double.isFinite(user.batteryJ())) {
                double neededJ = mostSpentJ.getOrDefault(user.id(), 0.0);
                if (user.backlogBits() > 0 && (user.batteryJ() == 0 || user.batteryJ() < neededJ * (1 - 1e-6))) {
                    emptyAtS.putIfAbsent(user.id(), frame.timeS());
                }
                mostSpentJ.merge(user.id(), user.energyJ(), Math::max);
            }
        }
    }

    void report(List<String> warnings) {
        emptyAtS.entrySet().stream()
                .findFirst()
                .ifPresent(first -> warnings.add("the battery runs out for " + Words.count(emptyAtS.size(), "user")
                        + ", first for " + first.getKey() + " at " + Words.quantity(first.getValue(), "s")
                        + "; an empty device stops, so the results depend on duration_s and device.battery_j"));
    }
}
