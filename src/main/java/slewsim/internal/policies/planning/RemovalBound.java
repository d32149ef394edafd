package slewsim.internal.policies.planning;

import slewsim.model.Allocation;
import slewsim.model.Share;

/**
 * The most that a tour can bring without one of its users, found without solving that allocation. The user is left with
 * its CPU, and its slot and its detour go to the others. Their bits are concave in the air time, so each such second brings
 * at most the present price of air time.
 */
final class RemovalBound {
    /** The price is at most the slope over this last share of the frame. */
    private static final double STEP = 1e-4;

    private final TdmaSchedule tour;
    private final TdmaSchedule silent;

    /** In weighted bits a second; infinite if the allocation is not a concave optimum. */
    private final double priceBps;

    /** {@code silent} is the schedule in which nobody transmits. */
    RemovalBound(TdmaSchedule tour, TdmaSchedule silent) {
        this.tour = tour;
        this.silent = silent;
        this.priceBps = priceBps(tour);
    }

    /** In weighted bits, if leaving the user out saves {@code detourS} of turning. It may be infinite. */
    double without(int user, double detourS) {
        if (Double.isInfinite(priceBps)) {
            return priceBps;
        }
        Share share = tour.share(user);
        double weight = tour.seen().users().get(user).device().weight();
        return optimum(tour.allocation())
                - weight * (share.bits() - silent.share(user).bits())
                + priceBps * (share.slotS() + Math.max(0, detourS));
    }

    private static double priceBps(TdmaSchedule tour) {
        double stepS = STEP * tour.seen().frameS();
        if (Double.isInfinite(tour.allocation().dualityGap()) || tour.airS() < 2 * stepS) {
            return Double.POSITIVE_INFINITY;
        }
        Allocation shorter = tour.allocationIn(tour.airS() - stepS);
        return shorter.feasible()
                ? Math.max(0, optimum(tour.allocation()) - shorter.weightedBits()) / stepS
                : Double.POSITIVE_INFINITY;
    }

    private static double optimum(Allocation allocation) {
        return allocation.weightedBits() + allocation.dualityGap();
    }
}
