package slewsim.internal.solver.allocation;

import java.util.Arrays;
import slewsim.model.Share;

/**
 * Breaks the tie among optimal allocations when air time is left over: users who can clear their backlog do so with
 * the least energy in all.
 *
 * <p>The spare air time gets a price in watts, which acts on each user as more circuit power. That fixes its transmit
 * power and so its cost of a bit; the CPU computes the bits that it can make more cheaply, and the slot takes the rest.
 */
final class EnergyMinimisation {
    private static final double LEAST_PRICE_W = 1e-40;
    private static final double MOST_PRICE_W = 1e40;
    private static final int HALVINGS = 40;

    private EnergyMinimisation() {}

    /** The same bits as {@code hurried} gives each user, for less energy. */
    static Share[] relax(UserSubproblem[] subproblems, Share[] hurried, double airS) {
        Share[] best = at(0, subproblems, hurried);
        if (fits(best, airS)) {
            return best;
        }
        best = hurried;
        double low = LEAST_PRICE_W;
        double high = MOST_PRICE_W;
        for (int i = 0; i < HALVINGS; i++) {
            double priceW = Math.sqrt(low * high);
            Share[] shares = at(priceW, subproblems, hurried);
            if (fits(shares, airS)) {
                best = shares;
                high = priceW;
            } else {
                low = priceW;
            }
        }
        return best;
    }

    private static boolean fits(Share[] shares, double airS) {
        return Arrays.stream(shares).mapToDouble(Share::slotS).sum() <= airS;
    }

    private static Share[] at(double priceW, UserSubproblem[] subproblems, Share[] hurried) {
        Share[] shares = new Share[hurried.length];
        Arrays.setAll(shares, m -> {
            boolean cleared = hurried[m].slotS() >= subproblems[m].ceilingS() * (1 - 1e-9);
            return cleared && subproblems[m].split().linked()
                    ? cheapest(priceW, subproblems[m], hurried[m])
                    : hurried[m];
        });
        return shares;
    }

    private static Share cheapest(double priceW, UserSubproblem subproblem, Share hurried) {
        UserConstants constants = subproblem.constants();
        double overheadW = constants.device().circuitPowerW() + priceW;
        if (overheadW == 0) {
            return constants.backlogBits() == 0 ? hurried : new Share(Double.POSITIVE_INFINITY, 0, 0, 0);
        }
        double powerW = subproblem.split().thriftyPowerW(overheadW);
        double rateBps = subproblem.split().rateBps(powerW);
        double cpuHz = constants.cpuHzAt((powerW + overheadW) / rateBps);
        double slotS = (constants.backlogBits() - constants.localBits(cpuHz)) / rateBps;
        boolean slower = slotS > hurried.slotS() && slotS >= constants.shortestSlotS();
        return slower ? new Share(slotS, powerW, cpuHz, constants.backlogBits()) : hurried;
    }
}
