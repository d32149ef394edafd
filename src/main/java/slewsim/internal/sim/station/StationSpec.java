package slewsim.internal.sim.station;

import java.util.function.Supplier;
import slewsim.internal.actuator.MotorPower;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.observe.StationHardware;
import slewsim.policy.Policy;

/**
 * All that a station needs for one run.
 *
 * @param edgeCpuHz the edge server's speed; may be infinite
 * @param frames how many to run
 * @param policyName for messages
 * @param policy makes the run's own instance
 */
public record StationSpec(
        StationHardware hardware,
        MotorPower motorPower,
        Knowledge knowledge,
        Objective objective,
        double edgeCpuHz,
        long frames,
        Seeds seeds,
        String policyName,
        Supplier<Policy> policy) {

    /** The same station under another policy. */
    public StationSpec withPolicy(String name, Supplier<Policy> other) {
        return new StationSpec(hardware, motorPower, knowledge, objective, edgeCpuHz, frames, seeds, name, other);
    }
}
