package slewsim.internal.solver.pointing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.solver.allocation.DualDecomposition.DualFunction;

/**
 * Hands single antennas to other users, which no gradient suggests.
 *
 * <p>Trying every user on the allocator would cost O(M²) an antenna, several times over. Holding the price of air time
 * instead gives an upper bound on each move that separates by user; only the most promising move is then tried.
 */
final class AntennaReassignment {
    /** A change in a user's γ below this share is left out of the bound. */
    private static final double SLIGHT = 0.01;

    /** What an antenna would add to each user's γ if it were aimed at one of them. */
    @FunctionalInterface
    private interface AimedGains {
        double[] of(int antenna, int user);
    }

    /** The users' surpluses at a pointing's price, with those at its own gains worked out. */
    private static final class Bound {
        private final DualFunction surpluses;
        private final double[] present;

        Bound(Pointing now) {
            this.surpluses = now.solution().dualFunction();
            this.present = new double[now.snapshot().users()];
            Arrays.setAll(present, m -> surpluses.of(m, now.snrPerWatt(m)));
        }

        /** What a user would gain at another γ. */
        double change(int user, double snrPerWatt) {
            return surpluses.of(user, snrPerWatt) - present[user];
        }
    }

    private AntennaReassignment() {}

    /** Offers each antenna in turn its most promising other user, and keeps the moves that help. */
    static Pointing sweep(Pointing start, Goal goal) {
        Pointing now = start;
        Bound bound = new Bound(now);
        AimedGains aimed = aimedGains(start.snapshot());
        for (int k = 0; k < start.snapshot().antennas(); k++) {
            int user = goal == Goal.FIT_MINIMUMS && !now.solution().feasible()
                    ? neediest(now)
                    : mostPromising(now, k, bound, aimed);
            if (user >= 0) {
                Pointing next = now.with(k, now.snapshot().aim(k, user));
                if (goal.prefers(next, now, 0)) {
                    now = next;
                    bound = new Bound(now);
                }
            }
        }
        return now;
    }

    /** Gains without a closed form are costly, so the bound takes the first antenna's, scaled by each one's fading. */
    private static AimedGains aimedGains(Snapshot snapshot) {
        if (snapshot.isCosinePower() || snapshot.links().stream().anyMatch(link -> link.peak(0) == 0)) {
            return (antenna, user) -> snapshot.gains(antenna, snapshot.aim(antenna, user));
        }
        double[][] first = new double[snapshot.users()][];
        Arrays.setAll(first, user -> snapshot.gains(0, snapshot.aim(0, user)));
        return (antenna, user) -> {
            double[] gains = new double[first.length];
            Arrays.setAll(
                    gains,
                    m -> first[user][m]
                            * snapshot.links().get(m).peak(antenna)
                            / snapshot.links().get(m).peak(0));
            return gains;
        };
    }

    private static int neediest(Pointing now) {
        return IntStream.range(0, now.snapshot().users())
                .boxed()
                .max(Comparator.comparingDouble(
                        m -> now.solution().subproblem(m).need()))
                .orElse(-1);
    }

    /** The user whose aim has the best bound, or −1 if no move can help. */
    private static int mostPromising(Pointing now, int antenna, Bound bound, AimedGains aimed) {
        Snapshot snapshot = now.snapshot();
        int users = snapshot.users();
        double[] others = new double[users];
        double[] loss = new double[users];
        for (int m = 0; m < users; m++) {
            others[m] = Math.max(0, now.snrPerWatt(m) - now.gain(antenna, m));
            loss[m] = now.gain(antenna, m) <= SLIGHT * others[m] ? 0 : bound.change(m, others[m]);
        }
        int best = -1;
        double bestGain = 0;
        for (int user = 0; user < users; user++) {
            Cancellation.check();
            double[] gains = aimed.of(antenna, user);
            double gain = 0;
            for (int m = 0; m < users; m++) {
                gain += gains[m] <= SLIGHT * others[m] ? loss[m] : bound.change(m, others[m] + gains[m]);
            }
            if (gain > bestGain) {
                best = user;
                bestGain = gain;
            }
        }
        return best;
    }
}
