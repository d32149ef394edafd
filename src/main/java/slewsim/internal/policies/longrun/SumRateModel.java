package slewsim.internal.policies.longrun;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Exponential;
import slewsim.internal.numeric.Logarithm;
import slewsim.model.Device;
import slewsim.policy.User;

/**
 * The weighted sum rate, as a soft maximum of the rates r that users would have alone: ln(1 + Σ (e^(βr) − 1)) / β.
 *
 * <p>Devices that are short of energy gain by taking turns at a higher power. Their SNRs then add, which is β = 1.
 * Devices at their power cap gain nothing, so the best user alone counts, which is a large β.
 */
final class SumRateModel implements RateModel.Separable {
    private static final double LEAST_HARDNESS = 0.6;
    private static final double MOST_HARDNESS = 16;

    /** β follows from how much more power this many times the users have. */
    private static final double GROUP = 4;

    /** The estimate is fitted to groups of up to this many, since the best few of a crowd get nearly all of the air time. */
    private static final double MOST_SERVED = 10;

    private final RateCurve[] alone;
    private final RateCurve[] sharing;
    private final double[] neededBps;

    /** β, with each user's weight, for rates in bits a second. It is 0 for a user with tasks. */
    private final double[] scales;

    private final boolean anyFullBuffer;

    /** {@code backlogBits} holds the bits that each user usually has waiting. */
    SumRateModel(List<User> users, double frameS, double[] backlogBits) {
        double few = Math.max(1, Math.min(users.size(), MOST_SERVED) / GROUP);
        double hardness = hardness(users, frameS, few);
        double powerShare = FastMath.pow(few, -1 / hardness);
        this.alone = users.stream()
                .map(user -> RateCurve.of(user, frameS, few).times(powerShare))
                .toArray(RateCurve[]::new);
        this.sharing = users.stream()
                .map(user -> RateCurve.of(user, frameS, users.size()))
                .toArray(RateCurve[]::new);
        this.neededBps = new double[users.size()];
        this.scales = new double[users.size()];
        double heaviest = IntStream.range(0, alone.length)
                .mapToDouble(m -> users.get(m).ownWeight() * alone[m].bitsPerNat())
                .max()
                .orElse(0);
        for (int m = 0; m < scales.length; m++) {
            Device device = users.get(m).device();
            boolean full = Double.isInfinite(backlogBits[m]);

            neededBps[m] = (full ? device.minBits() : backlogBits[m]) / frameS;
            scales[m] = full && heaviest > 0 ? hardness * users.get(m).ownWeight() / heaviest : 0;
        }
        this.anyFullBuffer = Arrays.stream(scales).anyMatch(scale -> scale > 0);
    }

    @Override
    public double term(int user, double snrPerWatt) {
        return scales[user] == 0 ? 0 : Exponential.minusOne(Math.min(700, scales[user] * alone[user].bps(snrPerWatt)));
    }

    @Override
    public double airShare(int user, double snrPerWatt) {
        double needed = neededBps[user];
        return needed == 0 ? 0 : needed / (needed + sharing[user].bps(snrPerWatt));
    }

    /** What is left of the air time is counted as e^(−shares), so that it stays positive under overload. */
    @Override
    public double value(double terms, double airShares) {
        if (!anyFullBuffer) {
            return -airShares;
        }
        return Logarithm.ofOnePlus(Math.max(0, terms)) * (airShares == 0 ? 1 : FastMath.exp(-airShares));
    }

    private static double hardness(List<User> users, double frameS, double few) {
        double aloneW = 0;
        double groupW = 0;
        for (User user : users) {
            aloneW += RateCurve.powerW(user.device(), frameS, few);
            groupW += RateCurve.powerW(user.device(), frameS, GROUP * few);
        }
        double hardness = groupW > aloneW ? FastMath.log(GROUP) / FastMath.log(groupW / aloneW) : MOST_HARDNESS;
        return Math.max(LEAST_HARDNESS, Math.min(MOST_HARDNESS, hardness));
    }
}
