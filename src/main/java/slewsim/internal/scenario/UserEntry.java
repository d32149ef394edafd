package slewsim.internal.scenario;

import java.util.List;
import java.util.Optional;
import slewsim.internal.limit.ComputedList;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.scenario.motion.Motion;
import slewsim.internal.sim.Simulation;
import slewsim.internal.sim.user.UserSpec;
import slewsim.internal.workload.Workload;
import slewsim.model.Device;

/**
 * One entry of {@code users}: one user, a group or a trace.
 *
 * @param pinnedFading |g|² for each antenna; empty to use the fading model
 * @param station the id of the only one that may serve them; empty for any
 */
public record UserEntry(
        Motion motion,
        Device device,
        double batteryJ,
        List<Double> pinnedFading,
        Workload workload,
        Optional<String> station) {

    /** Its users in one run. */
    List<Simulation.Member> members(Seeds seeds) {
        return ComputedList.mapped(
                motion.movers(seeds),
                mover -> new Simulation.Member(
                        new UserSpec(mover.id(), device, pinnedFading, workload, batteryJ, station), mover.route()));
    }
}
