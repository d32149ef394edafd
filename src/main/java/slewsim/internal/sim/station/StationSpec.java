package slewsim.internal.sim.station;

import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import slewsim.internal.actuator.MotorPower;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.workload.server.ServerSpec;
import slewsim.policy.Plan;
import slewsim.policy.Policy;

/**
 * One station of a run.
 *
 * @param site the id of its mast. Stations on one mast share their shadows
 * @param band stations on one band hear each other's users
 * @param policyName for messages
 * @param policy makes the run's own instance
 * @param motionless whether the policy holds one pointing, which it chooses without a look at its users
 */
public record StationSpec(
        String id,
        String site,
        String band,
        StationHardware hardware,
        MotorPower motorPower,
        Knowledge knowledge,
        ServerSpec edge,
        String policyName,
        Supplier<Policy> policy,
        boolean motionless) {
    /** The id of a scenario's only station. */
    public static final String ONLY = "station";

    /** The same station under another policy. */
    public StationSpec withPolicy(String name, Supplier<Policy> other) {
        return new StationSpec(id, site, band, hardware, motorPower, knowledge, edge, name, other, false);
    }

    /** The same station with perfect knowledge, and with its antennas along the normal. */
    public StationSpec standingStill() {
        List<Vector3D> upright = hardware.budget().mounted().upright();
        Knowledge perfect = new Knowledge(Knowledge.Csi.INSTANT, 0, 0, 0, 0, 0);
        return new StationSpec(
                id,
                site,
                band,
                hardware,
                motorPower,
                perfect,
                edge,
                "fixed",
                () -> seen -> Plan.holding("fixed", seen, upright).build(),
                false);
    }

    /** Its own random stream for a purpose and an owner. No other station changes it. */
    RandomGenerator stream(Seeds seeds, String purpose, String owner) {
        return seeds.stream(purpose + " at " + id, owner);
    }
}
