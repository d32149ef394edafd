package slewsim.internal.solver.pointing;

import java.util.Arrays;
import org.hipparchus.util.FastMath;
import slewsim.internal.solver.allocation.DualDecomposition;

/** What makes one pointing better than another. Meeting the users' minimums always comes before the objective. */
enum Goal {
    /** While the minimums do not fit, bring them nearer to fitting. */
    FIT_MINIMUMS,
    /** Where they cannot all fit, miss as few as possible. */
    FEWEST_MISSES;

    /** Values closer than this share are equal. Where every rate is at its cap, rounding would otherwise pick the pointing. */
    static final double TIE = 1e-10;

    /** The goal for a snapshot. If the minimums do not fit even with dynamic gains, no static pointing fits them. */
    static Goal of(Snapshot snapshot) {
        return snapshot.allocator()
                        .solution(snapshot.dynamicGains(), Double.NaN)
                        .feasible()
                ? FIT_MINIMUMS
                : FEWEST_MISSES;
    }

    /** Whether {@code a} beats {@code b} by more than the share {@code margin}. */
    boolean prefers(Pointing a, Pointing b, double margin) {
        double faultA = fault(a);
        double faultB = fault(b);
        return faultA == faultB ? a.value() > b.value() * (1 + Math.max(TIE, margin)) : faultA < faultB * (1 - margin);
    }

    /** A number by which a search for a maximum ranks the pointings near one. Fewer faults than that one's beat any value. */
    double merit(Pointing pointing, Pointing near) {
        double mended = fault(near) - fault(pointing);
        return mended == 0 ? pointing.value() : near.value() * (1 + FastMath.signum(mended) + mended);
    }

    /** How badly the minimums are met; 0 if they are. */
    double fault(Pointing pointing) {
        return this == FIT_MINIMUMS
                ? pointing.solution().shortfall()
                : pointing.solution().misses();
    }

    /** What a unit of each user's γ is worth to this goal. */
    double[] worth(DualDecomposition solution, int users) {
        boolean repairing = this == FIT_MINIMUMS && !solution.feasible();
        double[] worth = new double[users];
        Arrays.setAll(
                worth,
                m -> repairing
                        ? solution.subproblem(m).reliefOfGain()
                        : solution.subproblem(m).valueOfGain(solution.share(m), solution.price()));
        return worth;
    }
}
