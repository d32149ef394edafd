package slewsim.internal.sim.user;

import java.util.List;
import java.util.Optional;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.workload.Workload;
import slewsim.model.Device;

/**
 * A user, apart from its motion.
 *
 * @param pinnedFading |g|² for each antenna, in place of the fading model; empty for none
 * @param batteryJ its energy for the whole run; may be infinite
 * @param station the id of the only station that may serve it; empty for any
 */
public record UserSpec(
        String id,
        Device device,
        List<Double> pinnedFading,
        Workload workload,
        double batteryJ,
        Optional<String> station) {
    public UserSpec {
        pinnedFading = List.copyOf(pinnedFading);
    }

    /** Its fading at its mean, or as it is pinned. */
    public Fade.Mean meanFading() {
        return pinnedFading.isEmpty()
                ? Fade.NONE
                : new Fade.Mean(
                        pinnedFading.stream().mapToDouble(power -> power).toArray());
    }
}
