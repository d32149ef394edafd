package slewsim.internal.solver.allocation;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.AllowedSolution;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import slewsim.internal.radio.Radio;
import slewsim.model.Allocation;

/**
 * Maximises the least of the users' bits over their weights under TDMA, and then Σ w R. It is exact.
 *
 * <p>A level z asks a floor of z w bits for each user, and the shortest slots that meet the floors grow with z. One root
 * makes them fill the frame, and an {@link Allocator} then shares out what is left. A user who can get no bits does not
 * hold the level down, and nor does one who gets all that it has waiting.
 */
public record MaxMinAllocator(List<Demand> users, Radio radio, double frameS) {
    /** The level is kept this share below its root, so that rounding cannot make the floors infeasible. */
    private static final double ROUNDING = 1e-9;

    /** Shares out {@code airS} of the frame, given each user's γ. */
    public Allocation allocate(double[] snrPerWatt, double airS) {
        Allocation greedy = new Allocator(users, radio, frameS).allocate(snrPerWatt, airS);
        if (airS < UserConstants.SHORTEST_SLOT * frameS) {
            return greedy;
        }
        EnergySplit[] splits = new EnergySplit[users.size()];
        DoubleUnaryOperator[] floorBits = new DoubleUnaryOperator[splits.length];
        double highest = Double.POSITIVE_INFINITY;
        double satisfying = 0;
        for (int m = 0; m < splits.length; m++) {
            Demand user = users.get(m);
            splits[m] = new EnergySplit(UserConstants.of(user, radio, frameS), snrPerWatt[m]);
            double mostBits = splits[m].spend(splits[m].longestSlotS(airS)).bits();
            double weight = mostBits > 0 ? user.device().weight() : 0;
            // Where the minimums do not all fit, those that were granted stay.
            double granted = greedy.shares().get(m).bits() >= user.minBits() * (1 - ROUNDING) ? user.minBits() : 0;
            floorBits[m] = level -> Math.max(granted, Math.min(level * weight, user.backlogBits()));
            if (weight > 0) {
                highest = mostBits < user.backlogBits() ? Math.min(highest, mostBits / weight) : highest;
                satisfying = Math.max(satisfying, user.backlogBits() / weight);
            }
        }
        UnivariateFunction excess = level -> IntStream.range(0, splits.length)
                                .mapToDouble(m ->
                                        Math.min(2 * airS, splits[m].slotFor(floorBits[m].applyAsDouble(level), airS)))
                                .sum()
                        / airS
                - 1;
        double level = highestFitting(excess, Math.min(highest * (1 - ROUNDING), satisfying));
        List<Demand> owed = IntStream.range(0, splits.length)
                .mapToObj(m -> users.get(m).owed(floorBits[m].applyAsDouble(level)))
                .toList();
        Allocation fair = new Allocator(owed, radio, frameS).allocate(snrPerWatt, airS);
        return new Allocation(fair.shares(), fair.weightedBits(), fair.dualityGap(), greedy.feasible());
    }

    private static double highestFitting(UnivariateFunction excess, double bound) {
        if (excess.value(bound) <= 0) {
            return bound;
        }
        BracketingNthOrderBrentSolver solver = new BracketingNthOrderBrentSolver(ROUNDING, 0, 0, 3);
        return excess.value(0) >= 0
                ? 0
                : (1 - ROUNDING) * solver.solve(1000, excess, 0, bound, AllowedSolution.BELOW_SIDE);
    }
}
