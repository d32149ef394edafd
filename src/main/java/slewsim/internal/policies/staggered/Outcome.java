package slewsim.internal.policies.staggered;

import java.util.List;
import slewsim.internal.policies.planning.BitValues;
import slewsim.internal.policies.planning.Utility;
import slewsim.policy.User;

/**
 * What a plan is expected to bring each user, in this frame and in the next.
 *
 * @param laterMisses the minimums missed in the next frame
 * @param lostBits the weighted cost of its turns, and of coming home late
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Outcome(double[] nowBits, double[] laterBits, int laterMisses, double lostBits) {
    /** A minimum that is still missed in the next frame is likely to stay so, and counts this many times. */
    private static final int RECURRENCE = 4;

    /** With a better count of this frame's bits. */
    Outcome withNow(double[] bits) {
        return new Outcome(bits, laterBits, laterMisses, lostBits);
    }

    /** With this frame's shortfalls repaired. The next frame's will be, and it is taken to keep as many as this one. */
    Outcome repairedTo(double[] bits, Horizon horizon) {
        return new Outcome(
                bits, laterBits, Utility.of(horizon.frame(0).users(), bits).misses(), lostBits);
    }

    /** Whether it adds more to the objective than another. The next frame counts only if the run has one. */
    boolean beats(Outcome other, Horizon horizon, BitValues values) {
        double concavity = values.concavity(horizon.frame(0).users(), other.nowBits, nowBits);
        return utility(horizon, values).plus(-concavity).beats(other.utility(horizon, values));
    }

    private Utility utility(Horizon horizon, BitValues values) {
        List<User> users = horizon.frame(0).users();
        double later = horizon.endsRun() ? 0 : values.weighted(horizon.frame(1).users(), laterBits);
        return new Utility(
                0,
                Utility.of(users, nowBits).misses() + RECURRENCE * laterMisses,
                values.weighted(users, nowBits) + later - lostBits);
    }
}
