package slewsim.internal.python;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.model.Device;
import slewsim.policy.Antenna;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Slot;
import slewsim.policy.User;

/**
 * Turns what an agent asks for its users into a plan within the budgets. Demands that fit are met as they are. Those that
 * together exceed the frame, or a device's energy, are scaled down in proportion: the projection onto the simplex in
 * relative entropy, which unlike the Euclidean one leaves no small demand with nothing.
 */
final class BudgetProjection {
    /**
     * What is asked for one user. Each is a share from 0 to 1.
     *
     * @param air of the frame
     * @param sending of its energy for the frame, circuits included
     * @param computing of the same energy
     */
    record Demand(double air, double sending, double computing) {}

    private BudgetProjection() {}

    /**
     * The plan that commands the targets at the frame's start, and runs the slots back to back in the users' order. Spare
     * air time comes first, for as long as an antenna turns.
     *
     * @param demands one for each of the observation's users
     */
    static Plan plan(String mode, Observation seen, List<Vector3D> targets, List<Demand> demands) {
        double frameS = seen.frameS();
        List<User> users = seen.users();
        double[] askedS = new double[users.size()];
        double totalS = 0;
        for (int m = 0; m < askedS.length; m++) {
            askedS[m] = slotS(users.get(m).device(), demands.get(m), frameS);
            totalS += askedS[m];
        }
        double startS = FastMath.min(FastMath.max(0, frameS - totalS), turningS(seen.antennas(), targets));
        List<Vector3D> reached =
                targets.stream().map(seen.hardware()::reachable).toList();
        Plan.Builder plan = Plan.builder(mode).commandAll(0, targets);
        for (int m = 0; m < askedS.length; m++) {
            User user = users.get(m);
            Device device = user.device();
            Demand demand = demands.get(m);
            plan.cpu(user.id(), cpuHz(device, demand.computing() * grantedJ(device, demand), frameS));
            if (askedS[m] > 0) {
                double slotS = askedS[m] * FastMath.min(1, frameS / totalS);
                double powerW = demand.sending() * grantedJ(device, demand) / slotS - device.circuitPowerW();
                powerW = FastMath.max(0, FastMath.min(powerW, device.maxPowerW()));
                plan.slot(new Slot(user.id(), startS, slotS, powerW, user.snrPerWatt(reached)));
                startS += slotS;
            }
        }
        return plan.build();
    }

    /** The highest CPU speed that a device can hold for a frame on this much energy. */
    static double cpuHz(Device device, double energyJ, double frameS) {
        return FastMath.min(device.maxCpuHz(), FastMath.cbrt(energyJ / (frameS * device.capacitance())));
    }

    /** The slot that a demand asks for, but no longer than its energy keeps the circuits on. */
    private static double slotS(Device device, Demand demand, double frameS) {
        double sendingJ = demand.sending() * grantedJ(device, demand);
        return sendingJ == 0 || device.maxPowerW() == 0
                ? 0
                : FastMath.min(demand.air() * frameS, sendingJ / device.circuitPowerW());
    }

    /** The energy that a whole share stands for. */
    private static double grantedJ(Device device, Demand demand) {
        return device.energyJ() / FastMath.max(1, demand.sending() + demand.computing());
    }

    private static double turningS(List<Antenna> antennas, List<Vector3D> targets) {
        double readyS = 0;
        for (int k = 0; k < antennas.size(); k++) {
            readyS = FastMath.max(
                    readyS, antennas.get(k).commanded(0, targets.get(k)).readyAtS());
        }
        return readyS;
    }
}
