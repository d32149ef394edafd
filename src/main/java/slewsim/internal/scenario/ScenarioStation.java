package slewsim.internal.scenario;

import slewsim.internal.actuator.Actuator.MotorPower;
import slewsim.internal.geometry.Pose;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.scenario.motion.PathKeys;
import slewsim.internal.sim.station.Knowledge;
import slewsim.internal.sim.station.StationSpec;
import slewsim.internal.workload.server.ServerSpec;
import slewsim.policy.Survey;

/**
 * One station of a scenario.
 *
 * @param rfChainPowerW what each antenna's receiver draws
 * @param powerW what its baseband and its server draw
 * @param followsScenario whether its policy is the one at the scenario's top
 */
public record ScenarioStation(
        Position position,
        StationHardware hardware,
        MotorPower motorPower,
        double rfChainPowerW,
        double powerW,
        PolicyChoice policy,
        boolean followsScenario,
        ServerSpec edge) {
    /**
     * Its place in the network.
     *
     * @param site the id of its mast
     */
    public record Position(String id, String site, String band, Pose pose) {
        double heightM() {
            return pose.centreM().getZ();
        }

        PathKeys.Mast mast() {
            return new PathKeys.Mast(id, site, pose.centreM());
        }
    }

    public String id() {
        return position.id();
    }

    /** The station in a run.  */
    StationSpec spec(Knowledge knowledge, boolean hasTasks, Survey survey) {
        return new StationSpec(
                id(),
                position.site(),
                position.band(),
                policy.hasIdealMotors() ? hardware.withIdealMotors() : hardware,
                motorPower,
                knowledge,
                // A server that no task waits for needs no queue, which would only grow.
                hasTasks ? edge : ServerSpec.INSTANT,
                policy.provider().name(),
                policy::create,
                survey);
    }
}
