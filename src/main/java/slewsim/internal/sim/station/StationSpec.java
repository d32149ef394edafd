package slewsim.internal.sim.station;

import java.util.function.Supplier;
import slewsim.internal.actuator.MotorPower;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.workload.server.ServerSpec;
import slewsim.policy.Policy;

/**
 * One station of a run.
 *
 * @param policyName for messages
 * @param policy makes the run's own instance
 */
public record StationSpec(
        String id,
        StationHardware hardware,
        MotorPower motorPower,
        Knowledge knowledge,
        ServerSpec edge,
        String policyName,
        Supplier<Policy> policy) {
    /** The id of a scenario's only station. */
    public static final String ONLY = "station";

    /** The same station under another policy. */
    public StationSpec withPolicy(String name, Supplier<Policy> other) {
        return new StationSpec(id, hardware, motorPower, knowledge, edge, name, other);
    }
}
