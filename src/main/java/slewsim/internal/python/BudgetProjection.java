package slewsim.internal.python;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
 * together exceed the frame on all streams, or a device's energy, are scaled down in proportion: the projection onto the simplex in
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

    /** A smaller share of the frame between two slots' ends is rounding. */
    private static final double SHORTEST = 1e-9;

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
        double longestS = 0;
        for (int m = 0; m < askedS.length; m++) {
            askedS[m] = slotS(users.get(m).device(), demands.get(m), frameS);
            totalS += askedS[m];
            longestS = Math.max(longestS, askedS[m]);
        }
        int streams = seen.hardware().streams();
        double startS = Math.min(
                Math.max(0, frameS - Math.max(longestS, totalS / streams)), turningS(seen.antennas(), targets));
        List<Vector3D> reached =
                targets.stream().map(seen.hardware()::reachable).toList();
        Plan.Builder plan = Plan.builder(mode).commandAll(0, targets);
        double[] endsS = new double[askedS.length + 1];
        double[] powersW = new double[askedS.length];
        for (int m = 0; m < askedS.length; m++) {
            User user = users.get(m);
            Device device = user.device();
            Demand demand = demands.get(m);
            plan.cpu(user.id(), cpuHz(device, demand.computing() * grantedJ(device, demand), frameS));
            double slotS = askedS[m] == 0 ? 0 : askedS[m] * Math.min(1, streams * frameS / totalS);
            endsS[m + 1] = endsS[m] + slotS;
            if (slotS > 0) {
                double powerW = demand.sending() * grantedJ(device, demand) / slotS - device.circuitPowerW();
                powersW[m] = Math.max(0, Math.min(powerW, device.maxPowerW()));
                if (streams == 1) {
                    plan.slot(new Slot(user.id(), startS + endsS[m], slotS, powersW[m], user.snrPerWatt(reached)));
                }
            }
        }
        return (streams == 1 ? plan : wrapped(plan, seen, reached, startS, endsS, powersW)).build();
    }

    /** McNaughton's rule: a slot that passes the frame's end goes on from the start, on the next stream. */
    private static Plan.Builder wrapped(
            Plan.Builder plan,
            Observation seen,
            List<Vector3D> reached,
            double startS,
            double[] endsS,
            double[] powersW) {
        double airS = seen.frameS() - startS;
        double[] edgesS = DoubleStream.concat(DoubleStream.of(endsS).map(endS -> endS % airS), DoubleStream.of(airS))
                .sorted()
                .toArray();
        for (int e = 1; e < edgesS.length; e++) {
            double fromS = edgesS[e - 1];
            double lengthS = edgesS[e] - fromS;
            int[] members = IntStream.range(
                            0, lengthS > SHORTEST * airS ? seen.hardware().streams() : 0)
                    .map(stream -> -Arrays.binarySearch(endsS, stream * airS + fromS + lengthS / 2) - 2)
                    .filter(m -> m < powersW.length && powersW[m] > 0)
                    .toArray();
            List<User> group = IntStream.of(members).mapToObj(seen.users()::get).toList();
            double[] watts = IntStream.of(members).mapToDouble(m -> powersW[m]).toArray();
            double[] sinrs = seen.groups().sinrs(group, watts, reached);
            for (int i = 0; i < members.length; i++) {
                plan.slot(new Slot(group.get(i).id(), startS + fromS, lengthS, watts[i], sinrs[i] / watts[i]));
            }
        }
        return plan;
    }

    /** The highest CPU speed that a device can hold for a frame on this much energy. */
    static double cpuHz(Device device, double energyJ, double frameS) {
        return Math.min(device.maxCpuHz(), FastMath.cbrt(energyJ / (frameS * device.capacitance())));
    }

    /** The slot that a demand asks for, but no longer than its energy keeps the circuits on. */
    private static double slotS(Device device, Demand demand, double frameS) {
        double sendingJ = demand.sending() * grantedJ(device, demand);
        return sendingJ == 0 || device.maxPowerW() == 0
                ? 0
                : Math.min(demand.air() * frameS, sendingJ / device.circuitPowerW());
    }

    /** The energy that a whole share stands for. */
    private static double grantedJ(Device device, Demand demand) {
        return device.energyJ() / Math.max(1, demand.sending() + demand.computing());
    }

    private static double turningS(List<Antenna> antennas, List<Vector3D> targets) {
        double readyS = 0;
        for (int k = 0; k < antennas.size(); k++) {
            readyS = Math.max(
                    readyS, antennas.get(k).commanded(0, targets.get(k)).readyAtS());
        }
        return readyS;
    }
}
