package slewsim.internal.solver.allocation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.AllowedSolution;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import slewsim.internal.radio.Radio;
import slewsim.model.Allocation;
import slewsim.model.Device;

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
        int count = users.size();
        EnergySplit[] splits = new EnergySplit[count];
        double[] minimums = new double[count];
        double[] weights = new double[count];
        double highest = Double.POSITIVE_INFINITY;
        double satisfying = 0;
        for (int m = 0; m < count; m++) {
            UserConstants constants = UserConstants.of(users.get(m), radio, frameS);
            splits[m] = new EnergySplit(constants, snrPerWatt[m]);
            double mostBits = splits[m].spend(splits[m].longestSlotS(airS)).bits();
            // Where the minimums do not all fit, those that were granted stay.
            minimums[m] =
                    greedy.shares().get(m).bits() >= constants.minBits() * (1 - ROUNDING) ? constants.minBits() : 0;
            weights[m] = mostBits > 0 ? constants.device().weight() : 0;
            if (weights[m] > 0) {
                highest = mostBits < constants.backlogBits() ? Math.min(highest, mostBits / weights[m]) : highest;
                satisfying = Math.max(satisfying, constants.backlogBits() / weights[m]);
            }
        }
        Floors floors = new Floors(users, splits, minimums, weights, airS);
        double level = floors.highestLevel(Math.min(highest * (1 - ROUNDING), satisfying));
        List<Demand> owed = IntStream.range(0, count)
                .mapToObj(m -> {
                    Device device = Devices.owed(users.get(m).device(), floors.bits(m, level));
                    return new Demand(
                            device, users.get(m).backlogBits(), users.get(m).headroom());
                })
                .toList();
        Allocation fair = new Allocator(owed, radio, frameS).allocate(snrPerWatt, airS);
        return new Allocation(fair.shares(), fair.weightedBits(), fair.dualityGap(), greedy.feasible());
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Floors(List<Demand> users, EnergySplit[] splits, double[] minimums, double[] weights, double airS) {
        double bits(int m, double level) {
            return Math.max(
                    minimums[m], Math.min(level * weights[m], users.get(m).backlogBits()));
        }

        /** The highest level up to a bound whose floors fit. */
        double highestLevel(double bound) {
            if (excess(bound) <= 0) {
                return bound;
            }
            return excess(0) >= 0
                    ? 0
                    : (1 - ROUNDING)
                            * new BracketingNthOrderBrentSolver(ROUNDING, 0, 0, 3)
                                    .solve(1000, this::excess, 0, bound, AllowedSolution.BELOW_SIDE);
        }

        private double excess(double level) {
            double[] slotsS = new double[splits.length];
            Arrays.setAll(slotsS, m -> Math.min(2 * airS, splits[m].slotFor(bits(m, level), airS)));
            return Arrays.stream(slotsS).sum() / airS - 1;
        }
    }
}
