package slewsim.internal.scenario;

import java.util.List;
import java.util.Optional;
import slewsim.internal.limit.ComputedList;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.radio.propagation.Indoor;
import slewsim.internal.radio.propagation.UserTerminal;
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
        Optional<String> station,
        Optional<Indoor.Kind> indoor) {

    /** Its users in one run. */
    List<Simulation.Member> members(Seeds seeds) {
        return ComputedList.mapped(
                motion.movers(seeds),
                mover -> new Simulation.Member(
                        new UserSpec(
                                mover.id(), terminal(mover.id(), seeds), pinnedFading, workload, batteryJ, station),
                        mover.route()));
    }

    private UserTerminal terminal(String id, Seeds seeds) {
        return new UserTerminal(
                device,
                indoor.map(kind -> kind.draw(seeds.stream("indoor", id))).orElse(null),
                motion.recording(id).orElse(null));
    }
}
