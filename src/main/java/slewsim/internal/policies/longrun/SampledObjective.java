package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.hipparchus.util.FastMath;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.numeric.Logarithm;
import slewsim.policy.Objective;
import slewsim.policy.User;

/**
 * The logarithm of a rate that sums up a survey: the geometric mean of the users' mean rates under a fair
 * objective or with tasks, and otherwise the mean sum rate. Gains are indexed as its {@link #users} are.
 */
final class SampledObjective {
    /** A user who gets nothing counts as getting this share of what one antenna aimed at it would give. */
    private static final double LEAST_SHARE = 1e-3;

    /** The users of one instant, from an index on. */
    private record Instant(int first, int users, RateModel model) {
        double[] of(double[] all) {
            return Arrays.copyOfRange(all, first, first + users);
        }
    }

    /** One user of one world at one instant. {@code share} is its part of that instant's air time. */
    private record Sample(int person, RateCurve rate, double share) {}

    private final boolean fair;
    private final List<User> users = new ArrayList<>();
    private final List<Instant> instants = new ArrayList<>();
    private final List<Sample> samples = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();
    private final double[] leastBps;

    /** Over a survey's first few worlds. */
    SampledObjective(SiteSurvey.Samples survey, int worlds) {
        this.fair = survey.hasTasks() || survey.station().objective() != Objective.SUM_RATE;
        for (List<List<User>> world : survey.worlds().subList(0, worlds)) {
            Map<String, Integer> persons = new HashMap<>();
            world.forEach(present -> add(present, persons, survey.station().frameS()));
        }
        this.leastBps = new double[weights.size()];
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            User user = users.get(i);
            leastBps[sample.person()] += LEAST_SHARE
                    * sample.share()
                    * sample.rate().bps(user.snrPerWatt(0, user.aim().get(0)));
        }
    }

    /** Every user at every instant, with its mean fading. */
    List<User> users() {
        return users;
    }

    double value(double[] snrPerWatt) {
        return adding(snrPerWatt).applyAsDouble(new double[snrPerWatt.length]);
    }

    /** The value by one antenna's gains, on top of those of the others, which must not change meanwhile. */
    ToDoubleFunction<double[]> adding(double[] others) {
        Cancellation.check();
        return fair ? meanLogRate(others) : logSumRate(others);
    }

    private void add(List<User> present, Map<String, Integer> persons, double frameS) {
        double[] backlogBits = present.stream().mapToDouble(User::backlogBits).toArray();
        instants.add(new Instant(users.size(), present.size(), new SumRateModel(present, frameS, backlogBits)));
        for (User user : present) {
            if (persons.putIfAbsent(user.id(), weights.size()) == null) {
                weights.add(user.ownWeight());
            }
            users.add(user);
            samples.add(new Sample(
                    Objects.requireNonNull(persons.get(user.id())),
                    RateCurve.of(user, frameS, present.size()),
                    1.0 / present.size()));
        }
    }

    private ToDoubleFunction<double[]> meanLogRate(double[] others) {
        double[] without = new double[others.length];
        Arrays.setAll(without, i -> samples.get(i).rate().bps(others[i]));
        return gains -> {
            double[] bps = leastBps.clone();
            for (int i = 0; i < gains.length; i++) {
                Sample sample = samples.get(i);
                bps[sample.person()] += sample.share()
                        * (gains[i] > RateModel.Separable.FAINT * others[i]
                                ? sample.rate().bps(others[i] + gains[i])
                                : without[i]);
            }
            double sum = 0;
            double weight = Double.MIN_NORMAL;
            for (int person = 0; person < bps.length; person++) {
                sum += weights.get(person) * Logarithm.ofOnePlus(bps[person]);
                weight += weights.get(person);
            }
            return sum / weight;
        };
    }

    private ToDoubleFunction<double[]> logSumRate(double[] others) {
        List<ToDoubleFunction<double[]>> values = instants.stream()
                .map(instant -> instant.model().adding(instant.of(others)))
                .toList();
        return gains -> {
            double sum = Double.MIN_NORMAL;
            for (int i = 0; i < values.size(); i++) {
                sum += Math.max(0, values.get(i).applyAsDouble(instants.get(i).of(gains)));
            }
            return FastMath.log(sum);
        };
    }
}
