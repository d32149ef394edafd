package slewsim.internal.policies.longrun;

/**
 * A closed-form estimate of the objective that the scheduler will reach with given gains. It only ranks pointings, some
 * thousand times a decision; the slots themselves always come from the exact allocation.
 *
 * <p>Each user adds a {@link #term} and takes an {@link #airShare}, so a change of a few gains is cheap to value.
 */
sealed interface RateModel permits SumRateModel, FairRateModel {
    double term(int user, double snrPerWatt);

    /** The share of the air time that goes to a user's minimum or tasks, before anything is left to maximise. */
    double airShare(int user, double snrPerWatt);

    /** The objective, from the sums over the users. */
    double value(double terms, double airShares);
}
