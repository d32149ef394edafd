package slewsim.internal.solver;

import java.util.Arrays;

/** What makes one pointing better than another. Meeting the users' minimums always comes before the objective. */
enum Goal {
    /** While the minimums do not fit, bring them nearer to fitting. */
    FIT_MINIMUMS,
    /** Where they cannot all fit, miss as few as possible. */
    FEWEST_MISSES;

    /** The goal for a snapshot. If the minimums do not fit even with dynamic gains, no static pointing fits them. */
    static Goal of(Snapshot snapshot) {
        return snapshot.allocator().market(snapshot.dynamicGains(), Double.NaN).feasible()
                ? FIT_MINIMUMS
                : FEWEST_MISSES;
    }

    /** Whether {@code a} beats {@code b} by more than the share {@code margin}. */
    boolean prefers(Pointing a, Pointing b, double margin) {
        double faultA = fault(a);
        double faultB = fault(b);
        return faultA == faultB ? a.value() > b.value() * (1 + margin) : faultA < faultB * (1 - margin);
    }

    /** How badly the minimums are met; 0 if they are. */
    double fault(Pointing pointing) {
        return this == FIT_MINIMUMS
                ? pointing.market().shortfall()
                : pointing.market().misses();
    }

    /** What a unit of each user's γ is worth to this goal. */
    double[] worth(Market market, int users) {
        boolean repairing = this == FIT_MINIMUMS && !market.feasible();
        double[] worth = new double[users];
        Arrays.setAll(
                worth,
                m -> repairing
                        ? market.bidder(m).reliefOfGain()
                        : market.bidder(m).valueOfGain(market.share(m), market.price()));
        return worth;
    }
}
