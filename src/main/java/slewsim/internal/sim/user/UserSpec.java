package slewsim.internal.sim.user;

import java.util.List;
import java.util.Optional;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.propagation.UserTerminal;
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
        UserTerminal terminal,
        List<Double> pinnedFading,
        Workload workload,
        double batteryJ,
        Optional<String> station) {
    public UserSpec {
        pinnedFading = List.copyOf(pinnedFading);
    }

    /** A user outdoors, under the scenario's model. */
    public UserSpec(
            String id,
            Device device,
            List<Double> pinnedFading,
            Workload workload,
            double batteryJ,
            Optional<String> station) {
        this(id, new UserTerminal(device), pinnedFading, workload, batteryJ, station);
    }

    public Device device() {
        return terminal.device();
    }

    /** Its fading at its mean, or as it is pinned. */
    public Fade.Mean meanFading() {
        return pinnedFading.isEmpty()
                ? Fade.NONE
                : new Fade.Mean(
                        pinnedFading.stream().mapToDouble(power -> power).toArray());
    }
}
