package slewsim.model;

import java.util.List;

/**
 * The best use of one frame's air time and each device's energy: a solution of the paper's P7.
 *
 * @param shares one for each user, in the order asked
 * @param weightedBits the objective, Σ w R
 * @param dualityGap how much better any allocation could be, at most, in weighted bits; infinite for a heuristic
 * @param feasible whether every user's minimum is met; if not, the minimums that need the shortest slots are
 */
public record Allocation(List<Share> shares, double weightedBits, double dualityGap, boolean feasible) {
    /** Copies the list. */
    public Allocation {
        shares = List.copyOf(shares);
    }
}
