import org.hipparchus.util.FastMath;
import slewsim.model.Device;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Policy;
import slewsim.policy.Slot;
import slewsim.policy.User;

/** Gives every user a slot of the same length, and turns all antennas to it. The plan is made without any solver. */
public class EqualSlots implements Policy {
    @Override
    public Plan plan(Observation seen) {
        Plan.Builder plan = Plan.builder("equal");
        double lengthS = seen.frameS() / seen.users().size();
        double startS = 0;
        for (User user : seen.users()) {
            Device device = user.device();
            double halfJ = device.energyJ() / 2; // half for the radio, and half for the CPU

            double powerW = FastMath.min(device.maxPowerW(), halfJ / lengthS - device.circuitPowerW());
            if (powerW > 0) {
                plan.commandAll(startS, user.aim());
                plan.slot(new Slot(user.id(), startS, lengthS, powerW, user.snrPerWatt(user.aim())));
            }
            double cpuHz = FastMath.cbrt(halfJ / (seen.frameS() * device.capacitance()));
            plan.cpu(user.id(), FastMath.min(device.maxCpuHz(), cpuHz));
            startS += lengthS;
        }
        return plan.build();
    }
}
