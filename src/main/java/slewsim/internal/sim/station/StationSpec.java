package slewsim.internal.sim.station;

import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import slewsim.internal.actuator.Actuator.MotorPower;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.workload.server.ServerSpec;
import slewsim.policy.Plan;
import slewsim.policy.Policy;
import slewsim.policy.Survey;

/**
 * One station of a run.
 *
 * @param site the id of its mast. Stations on one mast share their shadows
 * @param band stations on one band hear each other's users
 * @param policyName for messages
 * @param policy makes the run's own instance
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
        Survey survey) {
    /** The id of a scenario's only station. */
    public static final String ONLY = "station";

    /** The station as it takes its site survey, whatever its motors and its knowledge: exact, and facing the normal. */
    public StationSpec surveying() {
        List<Vector3D> upright = hardware.receiveArray().mounted().upright();
        return new StationSpec(
                id,
                site,
                band,
                hardware.withIdealMotors(),
                motorPower,
                new Knowledge(Knowledge.Csi.INSTANT, 0, 0, 0, 0, 0, 0),
                edge,
                "fixed",
                () -> seen -> Plan.holding("fixed", seen, upright).build(),
                survey);
    }

    /** Its own random stream for a purpose and an owner. No other station changes it. */
    RandomGenerator stream(Seeds seeds, String purpose, String owner) {
        return seeds.stream(purpose + " at " + id, owner);
    }
}
