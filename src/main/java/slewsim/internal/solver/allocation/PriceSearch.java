package slewsim.internal.solver.allocation;

import org.jspecify.annotations.Nullable;
import slewsim.internal.numeric.Exponential;
import slewsim.internal.numeric.Logarithm;

/**
 * Finds the price at which the demands for air time add up to what there is.
 *
 * <p>Demand falls with the price, about exponentially where links are strong, so Newton's method on its logarithm
 * needs a few steps. A bracket guards it. Where demand jumps across the supply, the two sides of the jump are blended.
 */
final class PriceSearch {
    private static final double FILLED = 1e-11;
    private static final double NARROW = 1e-13;
    private static final int TRUSTED_STEPS = 8;
    private static final int MAX_STEPS = 400;

    /** All demands at one price. A silent user's is null. */
    @SuppressWarnings("ArrayRecordComponent") // private, and never compared
    private record Round(double price, @Nullable SlotDemand[] demands, double demandS, double slope) {
        double slotS(int user) {
            SlotDemand demand = demands[user];
            return demand == null ? 0 : demand.slotS();
        }
    }

    private final UserSubproblem[] subproblems;
    private final double airS;
    private @Nullable Round tooLow;
    private @Nullable Round tooHigh;
    private Round last;

    /** Searches from a first guess of 0 or more. */
    PriceSearch(UserSubproblem[] subproblems, double airS, double guess) {
        this.subproblems = subproblems;
        this.airS = airS;
        this.last = call(subproblems, guess);
        for (int step = 0; step < MAX_STEPS && !clears(last); step++) {
            if (last.demandS() > airS) {
                tooLow = last;
            } else {
                tooHigh = last;
            }
            if (high() - low() <= NARROW * low()) {
                break;
            }
            double newton = step < TRUSTED_STEPS || step % 2 == 0 ? newton() : Double.NaN;
            last = call(subproblems, newton > low() && newton < high() ? newton : split());
        }
    }

    /** μ, in weighted bits a second; 0 if air time is left over. */
    double price() {
        return last.price();
    }

    double slotS(int user) {
        if (clears(last) || tooLow == null || tooHigh == null) {
            return last.slotS(user) * Math.min(1, airS / last.demandS());
        }
        double least = tooHigh.slotS(user);
        double share = (airS - tooHigh.demandS()) / (tooLow.demandS() - tooHigh.demandS());
        return share > 0 ? least + share * (tooLow.slotS(user) - least) : least;
    }

    /** The dual function at the price, or just above a jump: no allocation with the same floors is worth more. */
    double dualBound() {
        Round at = clears(last) || tooHigh == null ? last : tooHigh;
        double bound = at.price() * airS;
        for (int m = 0; m < subproblems.length; m++) {
            SlotDemand demand = at.demands()[m];
            double bits = demand == null ? subproblems[m].share(0).bits() : demand.bits();
            bound += subproblems[m].weight() * bits - at.price() * at.slotS(m);
        }
        return bound;
    }

    private static Round call(UserSubproblem[] subproblems, double price) {
        @Nullable SlotDemand[] demands = new SlotDemand[subproblems.length];
        double demandS = 0;
        double slope = 0;
        for (int m = 0; m < demands.length; m++) {
            if (!subproblems[m].isSilentAt(price)) {
                SlotDemand demand = subproblems[m].demand(price);
                demands[m] = demand;
                demandS += demand.slotS();
                slope += demand.slope();
            }
        }
        return new Round(price, demands, demandS, slope);
    }

    private boolean clears(Round round) {
        return Math.abs(round.demandS() - airS) <= FILLED * airS || (round.price() == 0 && round.demandS() < airS);
    }

    private double low() {
        return tooLow == null ? 0 : tooLow.price();
    }

    private double high() {
        return tooHigh == null ? Double.POSITIVE_INFINITY : tooHigh.price();
    }

    /** A step past 0 is retaken in the price's logarithm, once 0 is known to be too low. */
    private double newton() {
        double step = -Logarithm.of(last.demandS() / airS) * last.demandS() / last.slope();
        boolean pastZero = last.price() + step <= 0 && tooLow != null;
        return pastZero ? last.price() * Exponential.of(step / last.price()) : last.price() + step;
    }

    /** A price inside the bracket: at or just under a jump if there is one, since halving finds those slowly. */
    private double split() {
        double middle = middle();
        double nearest = Double.NaN;
        for (UserSubproblem subproblem : subproblems) {
            double above = subproblem.jumpPrice() * (1 + NARROW / 4);
            double probe = above < high() ? above : subproblem.jumpPrice() * (1 - NARROW / 4);
            if (probe > low() && probe < high() && !(Math.abs(probe - middle) >= Math.abs(nearest - middle))) {
                nearest = probe;
            }
        }
        return Double.isNaN(nearest) ? middle : nearest;
    }

    private double middle() {
        if (tooLow == null) {
            return 0;
        }
        if (tooHigh == null) {
            return low() > 0 ? 4 * low() : 1;
        }
        if (low() == 0) {
            return high() / 16;
        }
        return high() > 4 * low() ? Math.sqrt(low()) * Math.sqrt(high()) : (low() + high()) / 2;
    }
}
