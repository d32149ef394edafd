package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Logarithm;
import slewsim.policy.Objective;
import slewsim.policy.User;

/** The logarithm of a rate that sums up some worlds of a survey. Gains are indexed by world, then by instant, then by user. */
sealed interface SampledRate {
    /** A fair objective and tasks both want everyone served in the long run. */
    static SampledRate of(SiteSurvey.Samples survey, List<List<List<User>>> worlds) {
        double frameS = survey.station().frameS();
        return survey.hasTasks() || survey.station().objective() != Objective.SUM_RATE
                ? new GeometricMean(worlds, frameS)
                : new MeanSum(worlds, frameS);
    }

    /** The value by what is added to some gains, which must not change meanwhile. */
    ToDoubleFunction<double[]> adding(double[] given);

    /** The mean sum rate. */
    final class MeanSum implements SampledRate {
        private record Instant(int first, int users, SumRateModel model) {}

        private final List<Instant> instants = new ArrayList<>();

        MeanSum(List<List<List<User>>> worlds, double frameS) {
            int first = 0;
            for (List<User> present : worlds.stream().flatMap(List::stream).toList()) {
                double[] backlogBits = new double[present.size()];
                Arrays.fill(backlogBits, Double.POSITIVE_INFINITY);
                instants.add(new Instant(first, present.size(), new SumRateModel(present, frameS, backlogBits)));
                first += present.size();
            }
        }

        @Override
        public ToDoubleFunction<double[]> adding(double[] given) {
            List<ToDoubleFunction<double[]>> values = instants.stream()
                    .map(instant -> instant.model().adding(given, instant.first(), instant.users()))
                    .toList();
            return gains -> {
                double sum = Double.MIN_NORMAL;
                for (ToDoubleFunction<double[]> value : values) {
                    sum += Math.max(0, value.applyAsDouble(gains));
                }
                return FastMath.log(sum);
            };
        }
    }

    /** The geometric mean of the users' mean rates, if those present share the air time equally. */
    final class GeometricMean implements SampledRate {
        /** A user who gets nothing counts as getting this share of what one antenna aimed at it would give. */
        private static final double LEAST_SHARE = 1e-3;

        /** One user of one world at one instant. {@code share} is its part of that instant's air time. */
        private record Sample(int person, RateCurve rate, double share) {}

        private final List<Sample> samples = new ArrayList<>();
        private final List<Double> weights = new ArrayList<>();
        private final double[] leastBps;

        GeometricMean(List<List<List<User>>> worlds, double frameS) {
            List<User> users = new ArrayList<>();
            for (List<List<User>> world : worlds) {
                Map<String, Integer> persons = new HashMap<>();
                for (List<User> present : world) {
                    for (User user : present) {
                        int person = persons.computeIfAbsent(user.id(), id -> weights.size());
                        if (person == weights.size()) {
                            weights.add(user.ownWeight());
                        }
                        users.add(user);
                        samples.add(
                                new Sample(person, RateCurve.of(user, frameS, present.size()), 1.0 / present.size()));
                    }
                }
            }
            this.leastBps = new double[weights.size()];
            for (int i = 0; i < samples.size(); i++) {
                Sample sample = samples.get(i);
                double aimed = users.get(i).snrPerWatt(0, users.get(i).aim().get(0));
                leastBps[sample.person()] +=
                        LEAST_SHARE * sample.share() * sample.rate().bps(aimed);
            }
        }

        @Override
        public ToDoubleFunction<double[]> adding(double[] given) {
            double[] givenBps = new double[given.length];
            Arrays.setAll(givenBps, i -> samples.get(i).rate().bps(given[i]));
            return gains -> {
                double[] bps = leastBps.clone();
                for (int i = 0; i < gains.length; i++) {
                    Sample sample = samples.get(i);
                    boolean counts = gains[i] > RateModel.Separable.FAINT * given[i];
                    bps[sample.person()] +=
                            sample.share() * (counts ? sample.rate().bps(given[i] + gains[i]) : givenBps[i]);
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
    }
}
