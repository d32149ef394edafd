package slewsim.internal.policies.longrun;

import java.util.Arrays;
import java.util.List;
import slewsim.internal.numeric.Exponential;
import slewsim.internal.numeric.Logarithm;
import slewsim.policy.User;

/**
 * The sum of log mean rates. A moment's rate adds to a user's mean in proportion to its share of the air time, and
 * counts inversely to that mean. So the moment is worth a soft maximum of x = rate / mean over the users: their sum if
 * they share the air time equally, and nearer to the largest the more the scheduler can wait for a good moment.
 */
final class FairRateModel implements RateModel.Separable {

    private final RateCurve[] rates;
    private final double[] weights;
    private final double[] perMeanBps;
    private final double totalWeight;
    private final double hardness;
    private final double rest;

    /**
     * Creates it.
     *
     * @param meanBps each user's mean rate while it transmits
     * @param hardness β in ln(mean of e^(βx)) / β; 0 if users share the air time equally
     * @param rest what the rest of a user's time weighs against the moment. At 0, the moment's rates would have to be fair
     */
    FairRateModel(List<User> users, double frameS, double[] meanBps, double hardness, double rest) {
        this.rates = users.stream()
                .map(user -> RateCurve.of(user, frameS, users.size()))
                .toArray(RateCurve[]::new);
        this.weights = users.stream().mapToDouble(User::ownWeight).toArray();
        this.perMeanBps =
                Arrays.stream(meanBps).map(bps -> bps > 0 ? 1 / bps : 0).toArray();
        this.totalWeight = Arrays.stream(weights).sum();
        this.hardness = hardness;
        this.rest = rest;
    }

    @Override
    public double term(int user, double snrPerWatt) {
        double x = rest * Logarithm.ofOnePlus(rates[user].bps(snrPerWatt) * perMeanBps[user] / rest);
        return weights[user] * (hardness == 0 ? x : Exponential.minusOne(Math.min(600, hardness * x)));
    }

    @Override
    public double airShare(int user, double snrPerWatt) {
        return 0;
    }

    @Override
    public double value(double terms, double airShares) {
        return hardness == 0 || terms <= 0 ? terms : totalWeight * Logarithm.ofOnePlus(terms / totalWeight) / hardness;
    }
}
