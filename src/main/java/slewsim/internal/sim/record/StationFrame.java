package slewsim.internal.sim.record;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import slewsim.StationResult;
import slewsim.policy.Plan;

/**
 * One station's frame as it turned out.
 *
 * @param users those that it served
 * @param plannedBits what the plan would deliver at the gains that it was made for
 * @param idealBits what the {@code ideal} policy would have delivered in this frame, knowing the truth, with no neighbours
 * @param turningS how long an antenna spent turning or settling, as a mean over the antennas
 * @param turnedRad how far an antenna turned, as a mean over the antennas
 * @param motorEnergyJ what all its motors drew
 * @param interference over the noise, as a mean over its antennas and the frame
 */
public record StationFrame(
        String id,
        Plan plan,
        List<UserRecord> users,
        double plannedBits,
        double idealBits,
        double turningS,
        double turnedRad,
        double motorEnergyJ,
        ServerLoad server,
        double interference)
        implements StationResult {
    /**
     * An edge server's load in one frame.
     *
     * @param utilisation the share of its cores' time that they computed
     * @param backlogBits what it had yet to compute at the frame's end
     */
    public record ServerLoad(double utilisation, double backlogBits) {}

    @Override
    public double bits() {
        return sum(UserRecord::bits);
    }

    /** The share of their time that slots which overlap another spent in outage; NaN if there were none. */
    public double groupOutageShare() {
        List<SlotRecord> slots = users.stream()
                .flatMap(user -> user.slots().stream())
                .sorted(Comparator.comparingDouble(SlotRecord::startS))
                .toList();
        double airS = 0;
        double outageS = 0;
        double busyUntilS = 0;
        for (int i = 0; i < slots.size(); i++) {
            SlotRecord slot = slots.get(i);
            if (slot.startS() < busyUntilS
                    || (i + 1 < slots.size() && slots.get(i + 1).startS() < slot.endS())) {
                airS += slot.endS() - slot.startS();
                outageS += slot.outageS();
            }
            busyUntilS = Math.max(busyUntilS, slot.endS());
        }
        return outageS / airS;
    }

    /** A quantity summed over its users. */
    public double sum(ToDoubleFunction<UserRecord> part) {
        return FrameRecord.sum(users, part);
    }
}
