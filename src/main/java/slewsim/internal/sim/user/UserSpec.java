package slewsim.internal.sim.user;

import java.util.List;
import slewsim.internal.workload.Workload;
import slewsim.model.Device;

/**
 * A user, apart from its motion.
 *
 * @param pinnedFading |g|² for each antenna, in place of the fading model; empty for none
 * @param batteryJ its energy for the whole run; may be infinite
 */
public record UserSpec(String id, Device device, List<Double> pinnedFading, Workload workload, double batteryJ) {
    public UserSpec {
        pinnedFading = List.copyOf(pinnedFading);
    }
}
