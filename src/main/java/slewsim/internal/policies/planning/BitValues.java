package slewsim.internal.policies.planning;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.FastMath;
import slewsim.policy.User;

/**
 * What each user's bits add to the objective, when two plans are compared.
 *
 * @param weights of the next bit
 * @param pastBits those that it has had, for an objective that is their logarithm; infinite for a linear one
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record BitValues(double[] weights, double[] pastBits) {
    /** The weights that the objective gives these users in this frame. */
    public static BitValues ofFrame(List<User> users) {
        double[] pastBits = new double[users.size()];
        Arrays.fill(pastBits, Double.POSITIVE_INFINITY);
        return new BitValues(Utility.weights(users), pastBits);
    }

    /** By how many weighted bits the logarithm values a change from some bits to others less than the weights do. */
    public double concavity(double[] fromBits, double[] toBits) {
        double sum = 0;
        for (int m = 0; m < weights.length; m++) {
            double base = 1 + pastBits[m] + fromBits[m];
            double change = toBits[m] - fromBits[m];
            sum += Double.isInfinite(base) ? 0 : weights[m] * (change - base * FastMath.log1p(change / base));
        }
        return sum;
    }
}
