package slewsim.internal.policies.planning;

import java.util.List;
import org.hipparchus.util.FastMath;
import slewsim.policy.User;

/** What each user's bits add to the objective, when two plans are compared. Users are known by their index. */
@FunctionalInterface
public interface BitValues {
    /** The weights that the scheduler gives each frame's users. */
    BitValues OF_FRAME = (user, index) -> user.device().weight();

    /** Of a user's next bit. */
    double weight(User user, int index);

    /** The bits that a user has had, for an objective that is their logarithm; infinite for a linear one. */
    default double pastBits(int index) {
        return Double.POSITIVE_INFINITY;
    }

    /** The weighted sum of these bits, as far as the users have them to send. */
    default double weighted(List<User> users, double[] bits) {
        double sum = 0;
        for (int m = 0; m < bits.length; m++) {
            sum += weight(users.get(m), m) * Math.min(bits[m], users.get(m).backlogBits());
        }
        return sum;
    }

    /** By how many weighted bits the logarithm values a change from some bits to others less than the weights do. */
    default double concavity(List<User> users, double[] fromBits, double[] toBits) {
        double sum = 0;
        for (int m = 0; m < fromBits.length; m++) {
            double base = 1 + pastBits(m) + fromBits[m];
            double change = toBits[m] - fromBits[m];
            if (Double.isFinite(base)) {
                sum += weight(users.get(m), m) * (change - base * FastMath.log1p(change / base));
            }
        }
        return sum;
    }
}
