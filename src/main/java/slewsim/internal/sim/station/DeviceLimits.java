package slewsim.internal.sim.station;

import java.util.List;
import slewsim.internal.observe.ObservedUser;
import slewsim.internal.workload.Offloading;
import slewsim.policy.Plan;
import slewsim.policy.Slot;

/**
 * How much of a plan a device carries out. The offloading mode and the battery hold whatever a policy plans.
 *
 * @param sends whether it uses its slots
 * @param untilS when in the frame the planned work would have emptied its battery; may be infinite
 */
record DeviceLimits(double cpuHz, boolean sends, double untilS) {
    static DeviceLimits of(ObservedUser user, Plan plan, Offloading mode, double frameS) {
        double cpuHz = mode == Offloading.ALL ? 0 : plan.cpuHz(user.id());
        boolean sends = mode != Offloading.LOCAL;
        // A full buffer has no tasks to keep whole, so each of its frames counts as one.
        if (mode == Offloading.BINARY && Double.isInfinite(user.backlogBits())) {
            double sentBits = plan.slots(user.id()).stream()
                    .mapToDouble(slot -> slot.lengthS() * user.plannedBps(slot))
                    .sum();
            sends = sentBits > user.device().localBits(cpuHz, frameS);
            cpuHz = sends ? 0 : cpuHz;
        }
        double untilS = Double.isInfinite(user.batteryJ())
                ? Double.POSITIVE_INFINITY
                : emptyAtS(user, cpuHz, sends ? plan.slots(user.id()) : List.of());
        return new DeviceLimits(cpuHz, sends, untilS);
    }

    /** How much of a slot it uses. */
    double lengthS(Slot slot) {
        return sends ? Math.max(0, Math.min(slot.lengthS(), untilS - slot.startS())) : 0;
    }

    private static double emptyAtS(ObservedUser user, double cpuHz, List<Slot> slots) {
        double computingW = user.device().computingJ(cpuHz, 1);
        double leftJ = user.batteryJ();
        double nowS = 0;
        for (Slot slot : slots) {
            double beforeJ = computingW * (slot.startS() - nowS);
            if (beforeJ >= leftJ) {
                break;
            }
            double drawW = computingW + user.device().sendingJ(slot.powerW(), 1);
            leftJ -= beforeJ;
            if (drawW * slot.lengthS() >= leftJ) {
                return slot.startS() + leftJ / drawW;
            }
            leftJ -= drawW * slot.lengthS();
            nowS = slot.endS();
        }
        return leftJ == 0 ? nowS : nowS + leftJ / computingW;
    }
}
