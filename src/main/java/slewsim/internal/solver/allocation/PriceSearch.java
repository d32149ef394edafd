package slewsim.internal.solver.allocation;

import org.jspecify.annotations.Nullable;
import slewsim.internal.numeric.Exponential;
import slewsim.internal.numeric.Logarithm;
import slewsim.internal.solver.allocation.EnergySplit.SlotDemand;

/**
 * Finds the price at which the demands for air time add up to what there is.
 *
 * <p>Demand falls with the price, about exponentially where links are strong, so Newton's method on its logarithm
 * needs a few steps. A bracket guards it. Under a power cap the demand is more like a staircase, with a step where each
 * user's ends. So once Newton's method falters, those prices are searched until one step is left. Where demand jumps
 * across the supply, the two sides of the jump are blended.
 */
final class PriceSearch {
    private static final double FILLED = 1e-11;

    /** This near to the supply, a last step is taken along the demands' slopes, which errs by the square of this. */
    private static final double NEARLY = 1e-5;

    private static final double NARROW = 1e-13;

    /** A step that leaves more than this share of the excess demand has faltered. */
    private static final double PROGRESS = 0.6;

    /** A demand that ends without a jump is probed this share below its end, where rounding still leaves it a slope. */
    private static final double INSIDE = 1e-9;

    private static final int MAX_STEPS = 400;

    /** All demands at one price. A silent user's is null. */
    @SuppressWarnings("ArrayRecordComponent") // private, and never compared
    private record Round(double price, @Nullable SlotDemand[] demands, double demandS, double slope) {
        double slotS(int user) {
            SlotDemand demand = demands[user];
            return demand == null ? 0 : demand.slotS();
        }

        /** A user's slot at the price that fills the air time, if all demands were straight. */
        double slotS(int user, double airS) {
            SlotDemand demand = demands[user];
            return demand == null ? 0 : demand.slotS() + demand.slope() / slope * (airS - demandS);
        }
    }

    private final UserSubproblem[] subproblems;
    private final double airS;
    private @Nullable Round tooLow;
    private @Nullable Round tooHigh;
    private Round last;
    private boolean nearlyClears;

    /** Searches from a first guess of 0 or more. */
    PriceSearch(UserSubproblem[] subproblems, double airS, double guess) {
        this.subproblems = subproblems;
        this.airS = airS;
        this.last = call(subproblems, guess);
        boolean faltered = false;
        boolean probing = false;
        for (int step = 0; step < MAX_STEPS && !clears(last); step++) {
            nearlyClears = nearlyClears(last);
            if (nearlyClears) {
                break;
            }
            if (last.demandS() > airS) {
                tooLow = last;
            } else {
                tooHigh = last;
            }
            if (high() - low() <= NARROW * low()) {
                break;
            }
            double newton = faltered ? Double.NaN : newton();
            probing |= Double.isNaN(newton) && tooLow != null;
            double cutOff = probing ? cutOff() : Double.NaN;
            double price = !Double.isNaN(cutOff) ? cutOff : Double.isNaN(newton) ? middle() : newton;
            double excessS = Math.min(excessS(tooLow), excessS(tooHigh));
            last = call(subproblems, price);
            faltered = price == newton && excessS(last) > PROGRESS * excessS;
        }
    }

    /** μ, in weighted bits a second; 0 if air time is left over. */
    double price() {
        return nearlyClears ? last.price() + (airS - last.demandS()) / last.slope() : last.price();
    }

    double slotS(int user) {
        if (nearlyClears) {
            return last.slotS(user, airS);
        }
        if (clears(last) || tooLow == null || tooHigh == null) {
            return last.slotS(user) * Math.min(1, airS / last.demandS());
        }
        double least = tooHigh.slotS(user);
        double share = (airS - tooHigh.demandS()) / (tooLow.demandS() - tooHigh.demandS());
        return share > 0 ? least + share * (tooLow.slotS(user) - least) : least;
    }

    /** The dual function at the price, or just above a jump: no allocation with the same floors is worth more. */
    double dualBound() {
        Round at = nearlyClears || clears(last) || tooHigh == null ? last : tooHigh;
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

    private boolean nearlyClears(Round round) {
        // The price too must move little, or the dual bound would be loose.
        boolean near = excessS(round) < NEARLY * Math.min(airS, -round.slope() * round.price());
        for (int m = 0; near && m < subproblems.length; m++) {
            near = subproblems[m].allows(round.slotS(m, airS));
        }
        return near;
    }

    private double low() {
        return tooLow == null ? 0 : tooLow.price();
    }

    private double high() {
        return tooHigh == null ? Double.POSITIVE_INFINITY : tooHigh.price();
    }

    private double excessS(@Nullable Round round) {
        return round == null ? Double.POSITIVE_INFINITY : Math.abs(round.demandS() - airS);
    }

    /** A step into the bracket, or NaN. On a stair, only a step from above keeps to it. */
    private double newton() {
        double price = newton(tooHigh);
        return Double.isNaN(price) ? newton(tooLow) : price;
    }

    /** A step past 0 is retaken in the price's logarithm, once 0 is known to be too low. */
    private double newton(@Nullable Round from) {
        if (from == null) {
            return Double.NaN;
        }
        double demandS = from.demandS();
        double step = (2 * demandS < airS ? airS - demandS : -Logarithm.of(demandS / airS) * demandS) / from.slope();
        boolean pastZero = from.price() + step <= 0 && tooLow != null;
        double price = pastZero ? from.price() * Exponential.of(step / from.price()) : from.price() + step;
        return price > low() && price < high() ? price : Double.NaN;
    }

    /** The price nearest to the bracket's middle that is beside the end of a user's demand; NaN if none ends in it. */
    private double cutOff() {
        double middle = middle();
        double nearest = Double.NaN;
        for (UserSubproblem subproblem : subproblems) {
            double end = subproblem.cutOffPrice();
            double above = end * (1 + NARROW / 4);
            double probe =
                    !subproblem.split().jumps() ? end * (1 - INSIDE) : above < high() ? above : end * (1 - NARROW / 4);
            if (probe > low() && probe < high() && !(Math.abs(probe - middle) >= Math.abs(nearest - middle))) {
                nearest = probe;
            }
        }
        return nearest;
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
