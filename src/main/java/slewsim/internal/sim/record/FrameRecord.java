package slewsim.internal.sim.record;

import java.util.List;
import java.util.function.ToDoubleFunction;
import slewsim.policy.Plan;

/**
 * A frame as it turned out.
 *
 * @param plannedBits what the plan would deliver at the gains that it was made for
 * @param idealBits what the {@code ideal} policy would have delivered in this frame, knowing the truth
 * @param turningS how long an antenna spent turning or settling, as a mean over the antennas
 * @param turnedRad how far an antenna turned, as a mean over the antennas
 * @param motorEnergyJ what all the motors drew
 */
public record FrameRecord(
        long frame,
        double timeS,
        double lengthS,
        Plan plan,
        List<UserRecord> users,
        double plannedBits,
        double idealBits,
        double turningS,
        double turnedRad,
        double motorEnergyJ,
        ServerLoad server) {

    /** The bits delivered to all users. */
    public double bits() {
        return sum(UserRecord::bits);
    }

    public double rateBps() {
        return bits() / lengthS;
    }

    /** How many users were left below their minimum. */
    public long minimumsMissed() {
        return (long) sum(user -> user.missedMinimum() ? 1 : 0);
    }

    /** The bits of tasks that were waiting at the devices when the frame began. */
    public double backlogBits() {
        return sum(user -> Double.isFinite(user.backlogBits()) ? user.backlogBits() : 0);
    }

    /** A quantity summed over the users. */
    public double sum(ToDoubleFunction<UserRecord> part) {
        double sum = 0;
        for (UserRecord user : users) {
            sum += part.applyAsDouble(user);
        }
        return sum;
    }
}
