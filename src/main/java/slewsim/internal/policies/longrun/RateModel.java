package slewsim.internal.policies.longrun;

import java.util.function.ToDoubleFunction;

/** The objective that the scheduler will reach with each user's γ. It ranks pointings, some thousand times a decision. */
@FunctionalInterface
interface RateModel {
    double value(double[] snrPerWatt);

    /** The value by what is added to some gains, which must not change meanwhile. */
    default ToDoubleFunction<double[]> adding(double[] given) {
        double[] sums = new double[given.length];
        return gains -> {
            for (int m = 0; m < sums.length; m++) {
                sums[m] = given[m] + gains[m];
            }
            return value(sums);
        };
    }

    /** An estimate in closed form. Each user adds a {@link #term} and takes an {@link #airShare}, so a change of a few gains is cheap. */
    sealed interface Separable extends RateModel permits SumRateModel, FairRateModel {
        /** A gain below this share of what a user has already changes nothing worth a logarithm. */
        double FAINT = 0.005;

        double term(int user, double snrPerWatt);

        /** The share of the air time that goes to a user's minimum or tasks, before anything is left to maximise. */
        double airShare(int user, double snrPerWatt);

        /** The objective, from the sums over the users. */
        double value(double terms, double airShares);

        @Override
        default double value(double[] snrPerWatt) {
            double terms = 0;
            double shares = 0;
            for (int m = 0; m < snrPerWatt.length; m++) {
                terms += term(m, snrPerWatt[m]);
                shares += airShare(m, snrPerWatt[m]);
            }
            return value(terms, shares);
        }

        @Override
        default ToDoubleFunction<double[]> adding(double[] given) {
            return adding(given, 0, given.length);
        }

        /** The same for a model whose users are a part of those in the arrays, from an index on. */
        default ToDoubleFunction<double[]> adding(double[] given, int first, int users) {
            double[] givenTerms = new double[users];
            double[] givenShares = new double[users];
            for (int m = 0; m < users; m++) {
                givenTerms[m] = term(m, given[first + m]);
                givenShares[m] = airShare(m, given[first + m]);
            }
            return gains -> {
                double terms = 0;
                double shares = 0;
                for (int m = 0, i = first; m < users; m++, i++) {
                    boolean counts = gains[i] > FAINT * given[i];
                    terms += counts ? term(m, given[i] + gains[i]) : givenTerms[m];
                    shares += counts ? airShare(m, given[i] + gains[i]) : givenShares[m];
                }
                return value(terms, shares);
            };
        }
    }
}
