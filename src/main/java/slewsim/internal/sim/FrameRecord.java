package slewsim.internal.sim;

import java.util.List;
import slewsim.policy.Plan;

/**
 * A frame as it turned out.
 *
 * @param plannedBits what the plan would deliver at the gains that it was made for
 * @param idealBits what the {@code ideal} policy would have delivered in this frame
 * @param turningS how long an antenna spent turning or settling, as a mean over the antennas
 * @param turnedRad how far an antenna turned, as a mean over the antennas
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
        double turnedRad) {

    /** The bits delivered to all users. */
    public double bits() {
        double bits = 0;
        for (UserRecord user : users) {
            bits += user.bits();
        }
        return bits;
    }

    public double rateBps() {
        return bits() / lengthS;
    }

    /** How many users were left below their minimum. */
    public long minimumsMissed() {
        return users.stream().filter(UserRecord::missedMinimum).count();
    }
}
